//! Two computations at once. The thread lives for one call, because a standing pool hangs a forked child.

use std::sync::LazyLock;
use std::thread;

/// Operands of fewer bits are multiplied in less time than a thread takes to start.
pub const PRODUCT_BITS: u64 = 40_000;

static SECOND_CORE: LazyLock<bool> =
    LazyLock::new(|| thread::available_parallelism().is_ok_and(|cores| cores.get() > 1));

/// Both results. If `worthwhile`, `second` runs on another core.
pub fn both<A, B: Send>(
    worthwhile: bool,
    first: impl FnOnce() -> A,
    second: impl Fn() -> B + Sync,
) -> (A, B) {
    if !(worthwhile && *SECOND_CORE) {
        return (first(), second());
    }
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, &second);
        let first = first();
        // A system that is out of threads still gets its answer.
        let second = helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(&second);
        (first, second)
    })
}
