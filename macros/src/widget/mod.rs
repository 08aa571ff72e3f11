//! `#[derive(Widget)]`.

mod methods;
mod names;
mod options;

use options::Options;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{
    Data, DeriveInput, Error, Field, Fields, Member, Result, Type, parse_quote,
    parse_quote_spanned, spanned::Spanned,
};

/// A struct's fields, by what they are to the widget.
#[derive(Default)]
struct Parts<'a> {
    node: Option<Member>,
    flow: Option<Member>,
    children: Vec<(Member, &'a Field)>,
}

impl<'a> Parts<'a> {
    fn sort(fields: &'a Fields) -> Result<Self> {
        let mut parts = Self::default();
        for (field, member) in fields.iter().zip(fields.members()) {
            match &field.ty {
                _ if options::is_skipped(&field.attrs)? => {}
                ty if is_named(ty, "Node") => parts.node = Some(member),
                ty if is_named(ty, "Flow") => parts.flow = Some(member),
                _ => parts.children.push((member, field)),
            }
        }
        Ok(parts)
    }
}

pub(crate) fn derive(input: &DeriveInput) -> Result<TokenStream> {
    let Data::Struct(data) = &input.data else {
        let help = "only a struct can derive `Widget`; to switch between screens, use a `Stack`";
        return Err(Error::new(input.ident.span(), help));
    };
    let options = Options::parse(&input.attrs)?;
    let parts = Parts::sort(&data.fields)?;
    let krate = &options.krate;

    // Without a stated action type, the children decide it.
    let mut generics = input.generics.clone();
    let action = options.action.clone().unwrap_or_else(|| {
        generics.params.push(parse_quote!(__Action));
        parse_quote!(__Action)
    });
    let fields: Vec<_> = parts.children.iter().map(|(_, field)| *field).collect();
    for Field { ty, .. } in &fields {
        let child = if let Type::Array(array) = ty { &array.elem } else { ty };
        // So that the compiler blames the field, and not the derive.
        let widget = quote!(#krate::Widget<#action>).into_iter().map(|mut token| {
            token.set_span(token.span().located_at(ty.span()));
            token
        });
        let bound = parse_quote_spanned!(ty.span()=> #child: #(#widget)*);
        generics.make_where_clause().predicates.push(bound);
    }

    let methods = match &parts {
        Parts { node: None, flow: None, children } if options.is_plain => match &children[..] {
            [(member, Field { ty, .. })] if !matches!(ty, Type::Array(_)) => {
                methods::wrapper(krate, &action, member, ty)
            }
            _ => methods::group(&options, &action, &parts),
        },
        _ => methods::group(&options, &action, &parts),
    };
    let names = options.names.as_ref().map(|names| names::declare(input, krate, names, &fields));
    let names = names.transpose()?;
    let name = &input.ident;
    let (impl_generics, _, where_clause) = generics.split_for_impl();
    let (_, type_generics, _) = input.generics.split_for_impl();
    Ok(quote! {
        #names

        #[automatically_derived]
        impl #impl_generics #krate::Widget<#action> for #name #type_generics #where_clause {
            #methods
        }
    })
}

fn is_named(ty: &Type, name: &str) -> bool {
    let Type::Path(ty) = ty else { return false };
    ty.path.segments.last().is_some_and(|last| last.ident == name && last.arguments.is_none())
}
