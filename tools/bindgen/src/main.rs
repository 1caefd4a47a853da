//! Writes the core's JavaScript glue and its declarations.
//!
//! The generator must be of the same version as the `wasm-bindgen` that the core links. Building it in this
//! workspace lets one lock file see to that, and spares everyone an installed command line tool.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [wasm, folder] = arguments.as_slice() else {
        return Err("usage: glyphrow-bindgen WASM FOLDER".into());
    };
    // The shim fetches the wasm. A default address in the glue would send bundlers after a file that is not shipped.
    Bindgen::new().input_path(wasm).web(true)?.typescript(true).omit_default_module_path(true).generate(folder)?;
    Ok(())
}
