//! Writes the types and signatures in rustdoc's JSON as Rust.
//!
//! The JSON is read loosely, since the crates that model it each fit one version of the
//! toolchain. A type has its bare name, so that moving it between private modules changes
//! nothing, and a dependency's type has the crate's name in front.

use serde_json::Value;

/// The elements of an array; none for anything else.
pub(super) fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

pub(super) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The name and the content of an enum's variant.
pub(super) fn variant(value: &Value) -> (&str, &Value) {
    let entry = value.as_object().and_then(|object| object.iter().next());
    entry.map_or((text(value), &Value::Null), |(name, content)| (name, content))
}

/// `word`, if `flag` is true.
pub(super) fn when<'a>(flag: &Value, word: &'a str) -> &'a str {
    if flag == true { word } else { "" }
}

/// The parts between `open` and `close`, or nothing if there are none.
pub(super) fn joined(
    open: &str,
    parts: impl IntoIterator<Item = String>,
    separator: &str,
    close: &str,
) -> String {
    let parts: Vec<_> = parts.into_iter().collect();
    if parts.is_empty() { String::new() } else { [open, &parts.join(separator), close].concat() }
}

/// Holds the whole of one crate's JSON.
#[derive(Clone, Copy)]
pub(super) struct Syntax<'a>(pub(super) &'a Value);

impl Syntax<'_> {
    pub(super) fn path(self, path: &Value) -> String {
        let full: Vec<_> =
            list(&self.0["paths"][path["id"].to_string()]["path"]).map(text).collect();
        let name = match full[..] {
            ["core" | "alloc" | "std", .., module @ ("fmt" | "io"), name] => {
                [module, name].join("::")
            }
            ["core" | "alloc" | "std", .., name] => name.into(),
            [krate, .., name] if !krate.starts_with("dotpanel") => [krate, name].join("::"),
            [.., name] => name.into(),
            [] => text(&path["path"]).rsplit("::").next().unwrap_or_default().into(),
        };
        name + &self.arguments(&path["args"])
    }

    fn arguments(self, arguments: &Value) -> String {
        let (kind, content) = variant(arguments);
        if kind == "parenthesized" {
            return self.call(list(&content["inputs"]), &content["output"]);
        }
        let bindings = list(&content["constraints"]).map(|constraint| {
            let value = match variant(&constraint["binding"]) {
                ("equality", term) => format!(" = {}", self.term(term)),
                (_, bounds) => self.bounds(": ", bounds),
            };
            text(&constraint["name"]).to_owned() + &value
        });
        joined("<", list(&content["args"]).map(|term| self.term(term)).chain(bindings), ", ", ">")
    }

    fn term(self, term: &Value) -> String {
        match variant(term) {
            ("type", ty) => self.ty(ty),
            ("lifetime", name) => text(name).into(),
            (_, constant) => text(&constant["expr"]).into(),
        }
    }

    pub(super) fn ty(self, ty: &Value) -> String {
        let (kind, it) = variant(ty);
        match kind {
            "resolved_path" => self.path(it),
            "generic" | "primitive" => text(it).into(),
            "tuple" => self.call(list(it), &Value::Null),
            "slice" => format!("[{}]", self.ty(it)),
            "array" => format!("[{}; {}]", self.ty(&it["type"]), text(&it["len"])),
            "impl_trait" => self.bounds("impl ", it),
            "function_pointer" => format!("fn{}", self.signature(&it["sig"])),
            "qualified_path" => format!("{}::{}", self.ty(&it["self_type"]), text(&it["name"])),
            "dyn_trait" => {
                let traits = list(&it["traits"]).map(|bound| self.path(&bound["trait"]));
                joined("dyn ", traits.chain(it["lifetime"].as_str().map(Into::into)), " + ", "")
            }
            "borrowed_ref" => {
                let lifetime = joined("", it["lifetime"].as_str().map(Into::into), "", " ");
                format!("&{lifetime}{}{}", when(&it["is_mutable"], "mut "), self.ty(&it["type"]))
            }
            // Unreadable, but a change still shows.
            _ => ty.to_string(),
        }
    }

    /// `before` and a type, if there is one.
    pub(super) fn optional(self, before: &str, ty: &Value) -> String {
        if ty.is_null() { String::new() } else { before.to_owned() + &self.ty(ty) }
    }

    pub(super) fn bounds(self, before: &str, bounds: &Value) -> String {
        let bound = |bound| match variant(bound) {
            ("trait_bound", it) if it["modifier"] == "maybe" => "?Sized".into(),
            ("trait_bound", it) => self.path(&it["trait"]),
            ("outlives", lifetime) => text(lifetime).into(),
            _ => bound.to_string(),
        };
        joined(before, list(bounds).map(bound), " + ", "")
    }

    /// The parameters in angle brackets, and the `where` clause.
    pub(super) fn generics(self, generics: &Value) -> (String, String) {
        let parameters = list(&generics["params"]).filter_map(|parameter| {
            let name = text(&parameter["name"]);
            Some(match variant(&parameter["kind"]) {
                ("type", it) if it["is_synthetic"] == true => return None,
                ("type", it) => {
                    let default = self.optional(" = ", &it["default"]);
                    format!("{name}{}{default}", self.bounds(": ", &it["bounds"]))
                }
                ("const", it) => {
                    let default = joined(" = ", it["default"].as_str().map(Into::into), "", "");
                    format!("const {name}: {}{default}", self.ty(&it["type"]))
                }
                _ => name.into(),
            })
        });
        let predicates = list(&generics["where_predicates"]).map(|it| match variant(it) {
            ("bound_predicate", it) => self.ty(&it["type"]) + &self.bounds(": ", &it["bounds"]),
            _ => it.to_string(),
        });
        (joined("<", parameters, ", ", ">"), joined(" where ", predicates, ", ", ""))
    }

    /// Without the names of the parameters, on which no caller can depend.
    pub(super) fn signature(self, signature: &Value) -> String {
        self.call(list(&signature["inputs"]).map(|input| &input[1]), &signature["output"])
    }

    fn call<'v>(self, inputs: impl Iterator<Item = &'v Value>, output: &Value) -> String {
        let inputs = joined("", inputs.map(|ty| self.ty(ty)), ", ", "");
        format!("({inputs}){}", self.optional(" -> ", output))
    }
}
