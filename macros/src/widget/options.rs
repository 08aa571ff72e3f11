//! The `#[widget(..)]` attributes.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Attribute, Expr, Ident, Path, Result, Type, meta::ParseNestedMeta, parse_quote};

/// What the attributes on the struct say.
pub(super) struct Options {
    /// Whether no option asks for a group.
    pub(super) is_plain: bool,
    pub(super) krate: Path,
    pub(super) action: Option<Type>,
    pub(super) names: Option<Ident>,
    pub(super) on_input: Option<Expr>,
    pub(super) on_update: Option<Expr>,
    direction: Ident,
    /// Calls of `Flow`'s builders, with their numbers or alignments.
    lengths: Vec<(Ident, Expr)>,
    alignments: Vec<(Ident, Ident)>,
}

impl Options {
    pub(super) fn parse(attributes: &[Attribute]) -> Result<Self> {
        let mut options = Self {
            is_plain: true,
            krate: parse_quote!(::dotpanel_widgets),
            action: None,
            names: None,
            on_input: None,
            on_update: None,
            direction: Ident::new("column", Span::call_site()),
            lengths: Vec::new(),
            alignments: Vec::new(),
        };
        for attribute in ours(attributes) {
            attribute.parse_nested_meta(|meta| options.take(&meta))?;
        }
        let handler = options.on_input.as_ref().or(options.on_update.as_ref());
        if let (Some(handler), None) = (handler, &options.action) {
            let help = "this needs `action = Type` beside it, the `A` of its `Context<'_, A>`";
            return Err(syn::Error::new_spanned(handler, help));
        }
        Ok(options)
    }

    fn take(&mut self, meta: &ParseNestedMeta<'_>) -> Result<()> {
        let name = meta.path.require_ident()?.clone();
        self.is_plain &= name == "action" || name == "crate";
        match name.to_string().as_str() {
            "row" | "column" | "overlay" => self.direction = name,
            "gap" | "padding" => self.lengths.push((name, meta.value()?.parse()?)),
            "align" | "justify" => self.alignments.push((name, alignment(meta)?)),
            "action" => self.action = Some(meta.value()?.parse()?),
            "names" => self.names = Some(meta.value()?.parse()?),
            "on_input" => self.on_input = Some(meta.value()?.parse()?),
            "on_update" => self.on_update = Some(meta.value()?.parse()?),
            "crate" => self.krate = meta.value()?.parse()?,
            _ => {
                return Err(meta.error(
                    "unknown option; use `row`, `column`, `overlay`, `gap = N`, `padding = N`, \
                     `align = ..`, `justify = ..`, `action = Type`, `on_input = function`, \
                     `on_update = function`, `names = Enum` or `crate = path`",
                ));
            }
        }
        Ok(())
    }

    /// The expression for the struct's `Flow`.
    pub(super) fn flow(&self) -> TokenStream {
        let Self { krate, direction, .. } = self;
        let lengths = self.lengths.iter().map(|(name, dots)| quote!(.#name(#dots)));
        let alignments =
            self.alignments.iter().map(|(name, to)| quote!(.#name(#krate::Align::#to)));
        quote!(#krate::Flow::#direction() #(#lengths)* #(#alignments)*)
    }
}

fn alignment(meta: &ParseNestedMeta<'_>) -> Result<Ident> {
    let word: Ident = meta.value()?.parse()?;
    let variant = match word.to_string().as_str() {
        "start" => "Start",
        "center" => "Center",
        "end" => "End",
        _ => return Err(syn::Error::new(word.span(), "use `start`, `center` or `end`")),
    };
    Ok(Ident::new(variant, word.span()))
}

/// Whether a field is marked as not being a widget.
pub(super) fn is_skipped(attributes: &[Attribute]) -> Result<bool> {
    let mut skipped = false;
    for attribute in ours(attributes) {
        attribute.parse_nested_meta(|meta| {
            skipped = meta.path.is_ident("skip");
            let help =
                "a field takes only `skip`; size a widget with its `.width()` and `.height()`";
            if skipped { Ok(()) } else { Err(meta.error(help)) }
        })?;
    }
    Ok(skipped)
}

fn ours(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("widget"))
}
