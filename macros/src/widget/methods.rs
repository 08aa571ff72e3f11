//! The bodies of the derived `Widget` implementations.

use super::{Parts, options::Options};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Member, Path, Type, spanned::Spanned};

/// For a struct that arranges its fields.
pub(super) fn group(options: &Options, action: &Type, parts: &Parts<'_>) -> TokenStream {
    let krate = &options.krate;
    let option = quote!(::core::option::Option);
    let node = parts.node.as_ref().map_or(quote!(None), |node| quote!(Some(&mut self.#node)));
    let flow = parts.flow.as_ref().map_or(options.flow(), |flow| quote!(self.#flow));
    let children = parts.children.iter().map(|(member, field)| {
        let slice = match field.ty {
            Type::Array(_) => quote!(self.#member.as_mut_slice()),
            _ => quote!(::core::slice::from_mut(&mut self.#member)),
        };
        quote_spanned! {field.ty.span()=>
            let group = #slice;
            let #option::Some(index) = index.checked_sub(group.len()) else {
                return group.get_mut(index).map(|child| child as &mut dyn #krate::Widget<#action>);
            };
        }
    });
    let (on_input, on_update) = (options.on_input.iter(), options.on_update.iter());
    quote! {
        fn node(&mut self) -> #option<&mut #krate::Node> {
            #option::#node
        }

        fn flow(&self, _: &#krate::Look) -> #krate::Flow {
            #flow
        }

        fn child(&mut self, index: usize) -> #option<&mut dyn #krate::Widget<#action>> {
            #(#children)*
            let _ = index;
            #option::None
        }

        #(fn input(&mut self, input: #krate::Input, cx: &mut #krate::Context<'_, #action>) -> #krate::Response {
            #on_input(self, input, cx)
        })*

        #(fn update(&mut self, cx: &mut #krate::Context<'_, #action>) {
            #on_update(self, cx)
        })*
    }
}

/// For a struct that stands for its one widget.
pub(super) fn wrapper(krate: &Path, action: &Type, member: &Member, ty: &Type) -> TokenStream {
    let option = quote!(::core::option::Option);
    let inner = quote_spanned!(ty.span()=> <#ty as #krate::Widget<#action>>);
    quote! {
        fn node(&mut self) -> #option<&mut #krate::Node> {
            #inner::node(&mut self.#member)
        }

        fn measure(&mut self, look: &#krate::Look, room: #krate::Extent) -> #krate::Extent {
            #inner::measure(&mut self.#member, look, room)
        }

        fn paint(&mut self, painter: &mut #krate::Painter<'_>) {
            #inner::paint(&mut self.#member, painter)
        }

        fn input(&mut self, input: #krate::Input, cx: &mut #krate::Context<'_, #action>) -> #krate::Response {
            #inner::input(&mut self.#member, input, cx)
        }

        fn update(&mut self, cx: &mut #krate::Context<'_, #action>) {
            #inner::update(&mut self.#member, cx)
        }

        fn child(&mut self, index: usize) -> #option<&mut dyn #krate::Widget<#action>> {
            #inner::child(&mut self.#member, index)
        }

        fn flow(&self, look: &#krate::Look) -> #krate::Flow {
            #inner::flow(&self.#member, look)
        }

        fn is_leaf() -> bool {
            #inner::is_leaf()
        }
    }
}
