//! The modules of the core import in one direction.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use only those before it.
const ORDER: &str = "work error units handle value browser unicode pattern text font face image fringe syntax display \
    settings strings search align layout window frame edit paint editor wasm";

/// What lies in `src` and is no module of the core.
const OTHERS: [&str; 2] = ["lazy", "lib"];

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// The names after `crate::`, and after as many `super::` as lead there from a module `depth` below it.
fn modules_used(source: &str, depth: usize) -> Vec<&str> {
    let roots = ["crate::".to_owned(), "super::".repeat(depth)];
    // Tests within a file are a module deeper, and may use anything.
    let lines = source.lines().take_while(|line| !line.starts_with("mod tests {"));
    let mut used = Vec::new();
    for line in lines.filter(|line| !line.trim_start().starts_with("//")) {
        for path in roots.iter().flat_map(|root| line.split(root.as_str()).skip(1)) {
            used.extend(path.split(|each: char| !each.is_alphanumeric() && each != '_').next());
        }
    }
    used
}

#[test]
fn each_module_uses_only_those_before_it() {
    let order: Vec<&str> = ORDER.split_whitespace().collect();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut faults, mut checked) = (Vec::new(), 0);
    for file in files_under(&source) {
        let path = file.strip_prefix(&source).unwrap().with_extension("");
        let module = path.iter().next().unwrap().to_str().unwrap();
        if OTHERS.contains(&module) {
            continue;
        }
        let place = order.iter().position(|name| *name == module).unwrap_or_else(|| panic!("{module} is not in ORDER"));
        let depth = path.iter().filter(|part| *part != "mod").count();
        for used in modules_used(&fs::read_to_string(&file).unwrap(), depth) {
            checked += 1;
            // `use crate::{a, b}` gives an empty name, and is refused too.
            if !order[..=place].contains(&used) {
                faults.push(format!("src/{}.rs uses crate::{used}", path.display()));
            }
        }
    }
    assert!(checked > 500, "only {checked} uses were found");
    assert!(faults.is_empty(), "these go against the order:\n{}", faults.join("\n"));
}
