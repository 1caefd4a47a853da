/// Several times what the largest CJK fonts need. A file that claims or unpacks to more ends in a trap.
const MEMORY_LIMIT: u32 = 512 << 20;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        println!("cargo::rustc-link-arg-cdylib=--max-memory={MEMORY_LIMIT}");
    }
}
