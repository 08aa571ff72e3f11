//! The arguments of `include_image!`.

use proc_macro2::TokenTree;
use syn::{
    Error, Ident, LitInt, LitStr, Result, Token,
    parse::{Parse, ParseStream},
};

pub(crate) struct Options {
    /// The `$crate` of the macro that calls this one.
    pub(super) krate: TokenTree,
    pub(super) file: LitStr,
    pub(super) threshold: u8,
    pub(super) dither: bool,
    pub(super) invert: bool,
}

impl Parse for Options {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let krate = input.parse()?;
        input.parse::<Token![,]>()?;
        let file = input.parse().map_err(|error| {
            Error::new(
                error.span(),
                "name the file in quotes, as in `include_image!(\"logo.png\")`",
            )
        })?;
        let mut options = Self { krate, file, threshold: 128, dither: false, invert: false };
        while !input.is_empty() {
            input.parse::<Token![,]>()?;
            let Some(name) = input.parse::<Option<Ident>>()? else { break };
            match name.to_string().as_str() {
                "dither" => options.dither = true,
                "invert" => options.invert = true,
                "threshold" => {
                    input.parse::<Token![=]>()?;
                    let level = input.parse::<LitInt>().and_then(|level| level.base10_parse());
                    options.threshold = level.map_err(|error| {
                        Error::new(error.span(), "the threshold is a number from 0 to 255")
                    })?;
                }
                _ => {
                    let help = "unknown option; use `threshold = N`, `dither` or `invert`";
                    return Err(Error::new(name.span(), help));
                }
            }
        }
        Ok(options)
    }
}
