import oracles
import pytest
import sympy
from helpers import run_python, take
from trinum import LimitError, Solution, rank, square_family, symbolic

n, z = sympy.symbols("n z")
LEAST_K_OF_RANK = {r: next(k for k in oracles.non_squares(3000) if rank(k) == r) for r in range(1, 9)}
every_case = pytest.mark.parametrize(
    ("k", "of"), [(k, of) for k in [*LEAST_K_OF_RANK.values(), 8, 56] for of in ("t", "xi", "T_t", "T_xi")]
)


def terms(k, of):
    return [getattr(Solution(*row), of) for row in oracles.pari_triangular(k, 3 * rank(k) + 2)]


@every_case
def test_closed_forms(k, of):
    form, expected = symbolic.closed_form(k, n, of), terms(k, of)
    assert [form.subs(n, index).expand() for index in range(len(expected))] == expected


@every_case
def test_generating_functions(k, of):
    expected = terms(k, of)
    numerator, denominator = (sympy.Poly(part, z) for part in sympy.fraction(symbolic.generating_function(k, z, of)))
    assert denominator.eval(0) != 0
    assert (denominator * sympy.Poly(expected[::-1], z) - numerator).rem(sympy.Poly(z ** len(expected))).is_zero


def test_square_polynomials_solve_the_equation_identically():
    assert symbolic.square_polynomials(0, z) == (0, 0)
    for index, row in enumerate(take(15, square_family(3)), 1):
        lam, xi = symbolic.square_polynomials(index, z)
        assert (xi * (xi + 1) - lam**2 * z * (z + 1)).expand() == 0
        assert (lam.subs(z, 3), xi.subs(z, 3)) == (row.lam, row.xi)


def test_bad_arguments():
    with pytest.raises(TypeError, match="n must be a SymPy Symbol"):
        symbolic.closed_form(2, "n")
    with pytest.raises(ValueError, match="k must not be a square"):
        symbolic.generating_function(4, z)
    with pytest.raises(ValueError, match="n must be at least 0, got -1"):
        symbolic.square_polynomials(-1, z)
    with pytest.raises(LimitError, match="limit of 2000"):
        symbolic.square_polynomials(10**9, z)


def test_without_sympy_the_error_says_what_to_install():
    code = """
        sys.modules["sympy"] = None
        try:
            symbolic.closed_form(2, None)
        except ImportError as error:
            print(error)
    """
    assert "pip install sympy" in run_python(code)


@pytest.mark.parametrize(("k", "t"), [(2, 14), (5, 6)])
def test_a_closed_form_at_a_negative_index(k, t):
    assert sympy.radsimp(symbolic.closed_form(k, n).subs(n, -3).expand()) == t
