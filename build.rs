fn main() {
    // Tells src/python/long.rs which Python it is built for.
    #[cfg(feature = "python")]
    pyo3_build_config::use_pyo3_cfgs();
    println!("cargo::rerun-if-changed=build.rs");
}
