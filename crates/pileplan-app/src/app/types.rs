//! Writes the types that the page shares with Rust into `page/rust.d.ts`.

use std::collections::BTreeMap;
use std::fs;

use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/page/rust.d.ts");
const OPENING: &str = "// Written by `cargo test` from the Rust types. Do not edit it.\n";

/// The declaration of each type that it meets, and of each that those use, by name.
struct Declarations(Config, BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let Self(config, declared) = self;
        if T::output_path().is_none() {
            return;
        }
        let docs = T::docs().unwrap_or_default();
        let declaration = format!("\n{docs}export {}\n", T::decl(config));
        match declared.insert(T::ident(config), declaration.clone()) {
            Some(earlier) => assert_eq!(earlier, declaration, "two types have one name"),
            None => T::visit_dependencies(self),
        }
    }
}

#[test]
fn the_pages_types_are_current() {
    let mut declarations = Declarations(Config::new().with_large_int("number"), BTreeMap::new());
    declarations.visit::<super::task::Task>();
    declarations.visit::<super::reply::Reply>();
    declarations.visit::<crate::cards::said::Said>();
    let current = OPENING.to_owned() + &declarations.1.into_values().collect::<String>();
    if fs::read_to_string(FILE).ok().as_ref() != Some(&current) {
        fs::write(FILE, current).unwrap();
        panic!("{FILE} was out of date, and is now rewritten");
    }
}
