//! `cargo site [FOLDER]` builds the web app, by default into `dist`.

use std::error::Error;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

const TARGET: &str = "wasm32-unknown-unknown";
/// The name by which `worker.js` loads the library.
const MODULE: &str = "pileplan";
/// The name by which the page links to the licence notices.
const NOTICES: &str = "notices.txt";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let out = std::env::args_os().nth(1).map_or_else(|| PathBuf::from("dist"), PathBuf::from);
    match build(&root, &out) {
        Ok(()) => {
            println!("The web app is in {}", out.display());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn build(root: &Path, out: &Path) -> Result<()> {
    fs::create_dir_all(out)?;
    let folder = root.join("target/site");
    let mut cargo = toolchain()?;
    cargo.current_dir(root).args(["--locked", "--package", "pileplan-web"]);
    cargo.args(["--profile", "web", "--target", TARGET, "--target-dir"]).arg(&folder);
    if !cargo.status()?.success() {
        return Err("the WebAssembly module did not compile".into());
    }
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(folder.join(TARGET).join("web/pileplan_web.wasm"))
        .web(true)?
        .omit_default_module_path(false)
        .remove_name_section(true)
        .out_name(MODULE)
        .generate(out)?;
    fs::copy(root.join("NOTICES.txt"), out.join(NOTICES))?;
    let mut files = vec![format!("{MODULE}.js"), format!("{MODULE}_bg.wasm"), NOTICES.to_owned()];
    copy_folder(&root.join("crates/pileplan-app/page"), out, "", &mut files)?;
    fs::write(out.join("planner/hosted.js"), "export const IS_HOSTED = true;\n")?;
    // Browsers fetch a new version when the service worker's text changes.
    files.sort();
    let mut digest = DefaultHasher::new();
    for file in &files {
        fs::read(out.join(file))?.hash(&mut digest);
    }
    let worker = out.join("offline.js");
    let release = format!("{{ version: \"{:x}\", files: {files:?} }}", digest.finish());
    fs::write(
        &worker,
        fs::read_to_string(&worker)?.replace("{ version: \"unbuilt\", files: [] }", &release),
    )?;
    Ok(())
}

/// Copies what a browser needs from the `folder` of the `page`, and adds each path to `files`.
fn copy_folder(page: &Path, out: &Path, folder: &str, files: &mut Vec<String>) -> Result<()> {
    fs::create_dir_all(out.join(folder))?;
    for entry in fs::read_dir(page.join(folder))? {
        let entry = entry?;
        let path = format!("{folder}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            copy_folder(page, out, &format!("{path}/"), files)?;
        } else if !path.ends_with(".d.ts") {
            fs::copy(entry.path(), out.join(&path))?;
            files.push(path);
        }
    }
    Ok(())
}

/// `cargo build` with rustup's WebAssembly target, or else with Debian's compiler, which builds the
/// standard library from source.
fn toolchain() -> Result<Command> {
    let libraries = Command::new("rustc")
        .args(["--print", "target-libdir", "--target", TARGET])
        .output()?
        .stdout;
    if Path::new(String::from_utf8(libraries)?.trim()).exists() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg("build");
        return Ok(cargo);
    }
    if !["/usr/bin/cargo", "/usr/bin/wasm-ld-22"].iter().all(|tool| Path::new(tool).exists()) {
        return Err(format!(
            "no WebAssembly toolchain: run `rustup target add {TARGET}`, or on Debian install rustc-web, cargo-web, rust-web-src and lld-22"
        )
        .into());
    }
    let mut cargo = Command::new("/usr/bin/cargo");
    cargo.args(["build", "-Zbuild-std=std,panic_abort"]).env_remove("LD_LIBRARY_PATH").envs([
        ("RUSTC", "/usr/bin/rustc"),
        ("RUSTC_BOOTSTRAP", "1"),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22"),
    ]);
    Ok(cargo)
}
