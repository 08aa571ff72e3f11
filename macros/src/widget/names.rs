//! `#[widget(names = ..)]`: an enum with a variant for each child.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Error, Field, Ident, Path, Result, Type, ext::IdentExt, spanned::Spanned};

pub(super) fn declare(
    input: &DeriveInput,
    krate: &Path,
    names: &Ident,
    children: &[&Field],
) -> Result<TokenStream> {
    let variants = children.iter().map(|child| variant(child)).collect::<Result<Vec<_>>>()?;
    let DeriveInput { vis, ident, .. } = input;
    let doc = format!("The screens of `{ident}`.");
    let (impl_generics, type_generics, where_clause) = input.generics.split_for_impl();
    Ok(quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #vis enum #names {
            #(#variants,)*
        }

        #[automatically_derived]
        impl #impl_generics #krate::Screens for #ident #type_generics #where_clause {
            type Name = #names;

            fn position(name: #names) -> usize {
                name as usize
            }
        }
    })
}

fn variant(child: &Field) -> Result<TokenStream> {
    let (Some(field), false) = (&child.ident, matches!(child.ty, Type::Array(_))) else {
        return Err(Error::new(child.span(), "with `names`, give each screen a named field"));
    };
    let field_name = field.unraw().to_string();
    let mut name = String::new();
    for mut word in field_name.split('_').map(str::chars) {
        name.extend(word.next().into_iter().flat_map(char::to_uppercase).chain(word));
    }
    let mut name: Ident = syn::parse_str(&name).map_err(|_| {
        Error::new(field.span(), format!("`{name}` cannot name a screen: rename the field"))
    })?;
    name.set_span(field.span());
    let doc = format!("The one in the field `{field_name}`.");
    Ok(quote!(#[doc = #doc] #name))
}
