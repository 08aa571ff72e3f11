//! `#[derive(Widget)]`.

mod names;
mod options;

use options::Options;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{
    Data, DeriveInput, Error, Result, Type, parse_quote, parse_quote_spanned, spanned::Spanned,
};

pub(crate) fn derive(input: &DeriveInput) -> Result<TokenStream> {
    let Data::Struct(data) = &input.data else {
        let help = "only a struct can derive `Widget`; to switch between screens, use a `Stack`";
        return Err(Error::new(input.ident.span(), help));
    };
    let options = Options::parse(&input.attrs)?;
    let krate = &options.krate;

    // Without a stated action type, the children decide it.
    let mut generics = input.generics.clone();
    let action = options.action.clone().unwrap_or_else(|| {
        generics.params.push(parse_quote!(__Action));
        parse_quote!(__Action)
    });

    let mut node = quote!(::core::option::Option::None);
    let mut flow = options.flow();
    let (mut fields, mut children) = (Vec::new(), Vec::new());
    for (field, member) in data.fields.iter().zip(data.fields.members()) {
        if options::is_skipped(&field.attrs)? {
            continue;
        }
        let span = field.ty.span();
        let (child, slice) = match &field.ty {
            ty if is_named(ty, "Node") => {
                node = quote!(::core::option::Option::Some(&mut self.#member));
                continue;
            }
            ty if is_named(ty, "Flow") => {
                flow = quote!(self.#member);
                continue;
            }
            Type::Array(array) => (&*array.elem, quote!(self.#member.as_mut_slice())),
            ty => (ty, quote!(::core::slice::from_mut(&mut self.#member))),
        };
        let bound = parse_quote_spanned!(span=> #child: #krate::Widget<#action>);
        generics.make_where_clause().predicates.push(bound);
        fields.push(field);
        children.push(quote_spanned! {span=>
            let group = #slice;
            let ::core::option::Option::Some(index) = index.checked_sub(group.len()) else {
                return group.get_mut(index).map(|child| child as &mut dyn #krate::Widget<#action>);
            };
        });
    }

    let names = options.names.as_ref().map(|names| names::declare(input, krate, names, &fields));
    let names = names.transpose()?;
    let on_input = options.on_input.iter();
    let on_update = options.on_update.iter();
    let name = &input.ident;
    let (impl_generics, _, where_clause) = generics.split_for_impl();
    let (_, type_generics, _) = input.generics.split_for_impl();
    Ok(quote! {
        #names

        #[automatically_derived]
        impl #impl_generics #krate::Widget<#action> for #name #type_generics #where_clause {
            fn node(&mut self) -> ::core::option::Option<&mut #krate::Node> {
                #node
            }

            fn flow(&self, _: &#krate::Look) -> #krate::Flow {
                #flow
            }

            fn child(&mut self, index: usize) -> ::core::option::Option<&mut dyn #krate::Widget<#action>> {
                #(#children)*
                let _ = index;
                ::core::option::Option::None
            }

            #(fn input(&mut self, input: #krate::Input, cx: &mut #krate::Context<'_, #action>) -> #krate::Response {
                #on_input(self, input, cx)
            })*

            #(fn update(&mut self, cx: &mut #krate::Context<'_, #action>) {
                #on_update(self, cx)
            })*
        }
    })
}

fn is_named(ty: &Type, name: &str) -> bool {
    let Type::Path(ty) = ty else { return false };
    ty.path.segments.last().is_some_and(|last| last.ident == name && last.arguments.is_none())
}
