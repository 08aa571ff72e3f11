//! Turns rustdoc's JSON into one line for each promise that a crate makes.
//!
//! What users may rely on being complete is on one line: the variants of an exhaustive enum,
//! the fields of an exhaustive struct, and what a trait requires. Adding to those is a change.

use super::syntax::{Syntax, joined, list, text, variant, when};
use serde_json::Value;
use std::collections::BTreeSet;

/// Unstable traits that the compiler implements, differently in each version.
const COMPILER_TRAITS: [&str; 2] = ["StructuralPartialEq", "TrivialClone"];

pub(super) fn lines(json: &Value) -> BTreeSet<String> {
    let mut listing = Listing { rust: Syntax(json), lines: BTreeSet::new() };
    listing.module("", listing.item(&json["root"]));
    listing.lines
}

struct Listing<'a> {
    rust: Syntax<'a>,
    lines: BTreeSet<String>,
}

impl<'a> Listing<'a> {
    /// Null for an item of another crate.
    fn item(&self, id: &Value) -> &'a Value {
        &self.rust.0["index"][id.to_string()]
    }

    fn items(&self, ids: &Value) -> Vec<&'a Value> {
        list(ids).map(|id| self.item(id)).filter(|item| !item.is_null()).collect()
    }

    fn add(&mut self, path: &str, what: &str) {
        self.lines.insert(format!("{path}: {what}"));
    }

    fn module(&mut self, prefix: &str, module: &Value) {
        for item in self.items(&module["inner"]["module"]["items"]) {
            let ("use", import) = variant(&item["inner"]) else {
                self.declare(&format!("{prefix}{}", text(&item["name"])), item);
                continue;
            };
            let (target, is_glob) = (self.item(&import["id"]), import["is_glob"] == true);
            let path = format!("{prefix}{}", if is_glob { "*" } else { text(&import["name"]) });
            if prefix == "prelude::" {
                self.add(&path, "use");
            } else if target.is_null() {
                self.add(&path, &format!("use {}", text(&import["source"])));
            } else if is_glob {
                self.module(prefix, target);
            } else {
                self.declare(&path, target);
            }
        }
    }

    fn declare(&mut self, path: &str, item: &Value) {
        let (kind, it) = variant(&item["inner"]);
        let (parameters, clause) = self.rust.generics(&it["generics"]);
        let declaration = match kind {
            "module" => return self.module(&format!("{path}::"), item),
            "struct" => format!("struct{parameters}{clause}{}", self.fields(path, item)),
            "enum" => {
                let variants = self.items(&it["variants"]).into_iter().map(|variant| {
                    let name = text(&variant["name"]);
                    name.to_owned() + &self.fields(&format!("{path}::{name}"), variant)
                });
                let variants = variants.collect();
                let is_open = is_non_exhaustive(item);
                format!("enum{parameters}{clause}{}", self.body(path, variants, is_open))
            }
            "trait" => {
                let mut required = BTreeSet::new();
                for member in self.items(&it["items"]) {
                    self.add(path, &self.member(member));
                    let content = variant(&member["inner"]).1;
                    let is_provided = content["has_body"] == true || !content["value"].is_null();
                    required.extend((!is_provided).then(|| text(&member["name"]).to_owned()));
                }
                if it["is_dyn_compatible"] == true {
                    self.add(path, "dyn-compatible");
                }
                let bounds = self.rust.bounds(": ", &it["bounds"]);
                let required = joined(" requires ", required, ", ", "");
                format!("trait{parameters}{bounds}{clause}{required}")
            }
            _ => self.member(item),
        };
        self.add(path, &declaration);

        let for_foreign_types = self.items(&it["implementations"]).into_iter().filter(|block| {
            self.item(&block["inner"]["impl"]["for"]["resolved_path"]["id"]).is_null()
        });
        let blocks: Vec<_> = for_foreign_types.chain(self.items(&it["impls"])).collect();
        for block in blocks {
            self.implementation(path, &block["inner"]["impl"]);
        }
    }

    /// The fields of a struct or a variant.
    fn fields(&mut self, path: &str, item: &Value) -> String {
        let (shape, it) = variant(&variant(&item["inner"]).1["kind"]);
        let ids = if shape == "tuple" { it } else { &it["fields"] };
        let fields = self.items(ids).into_iter().map(|field| {
            format!("{}: {}", text(&field["name"]), self.rust.ty(&field["inner"]["struct_field"]))
        });
        let has_private = it["has_stripped_fields"] == true || list(ids).any(Value::is_null);
        let fields = fields.collect();
        self.body(path, fields, has_private || is_non_exhaustive(item))
    }

    /// The parts of a type that can grow get a line each.
    fn body(&mut self, path: &str, parts: Vec<String>, is_open: bool) -> String {
        if !is_open {
            return joined(" { ", parts, ", ", " }");
        }
        parts.iter().for_each(|part| self.add(path, part));
        " { .. }".into()
    }

    fn implementation(&mut self, path: &str, block: &Value) {
        if !block["blanket_impl"].is_null() || block["is_negative"] == true {
            return;
        }
        let (parameters, clause) = self.rust.generics(&block["generics"]);
        let (ty, members) = (self.rust.ty(&block["for"]), self.items(&block["items"]));
        if block["trait"].is_null() {
            let header = format!("impl{parameters} {ty}{clause} ");
            let header = if parameters.is_empty() && !ty.contains('<') { "" } else { &header };
            for member in members {
                self.add(path, &format!("{header}{}", self.member(member)));
            }
            return;
        }
        let name = self.rust.path(&block["trait"]);
        if block["is_synthetic"] == true {
            if name == "Send" || name == "Sync" {
                self.add(path, &name);
            }
        } else if !COMPILER_TRAITS.contains(&name.as_str()) {
            let types = members.iter().filter(|it| variant(&it["inner"]).0 == "assoc_type");
            let types = joined(" { ", types.map(|it| self.member(it)), "; ", " }");
            self.add(path, &format!("impl{parameters} {name} for {ty}{clause}{types}"));
        }
    }

    /// An item that has no parts.
    fn member(&self, item: &Value) -> String {
        let ((kind, it), name) = (variant(&item["inner"]), text(&item["name"]));
        let (parameters, clause) = self.rust.generics(&it["generics"]);
        match kind {
            "function" => {
                let flags =
                    [("is_const", "const "), ("is_async", "async "), ("is_unsafe", "unsafe ")];
                let words = flags.map(|(flag, word)| when(&it["header"][flag], word)).concat();
                format!("{words}fn {name}{parameters}{}{clause}", self.rust.signature(&it["sig"]))
            }
            "constant" | "assoc_const" => format!("const {name}: {}", self.rust.ty(&it["type"])),
            "static" => format!("static {name}: {}", self.rust.ty(&it["type"])),
            "type_alias" | "assoc_type" => {
                let bounds = self.rust.bounds(": ", &it["bounds"]);
                format!("type {name}{parameters}{bounds}{}", self.rust.optional(" = ", &it["type"]))
            }
            _ => kind.replace('_', " "),
        }
    }
}

fn is_non_exhaustive(item: &Value) -> bool {
    list(&item["attrs"]).any(|attribute| text(attribute).contains("non_exhaustive"))
}
