//! A field's parser, rewritten so that it can be built and described with no context.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

/// The functions whose last argument is a parser.
const WRAPPERS: [&str; 5] = ["allow_nul", "delimited", "embedded_json", "entries", "list"];

/// Takes `[the library] [name [Type] ..] [the field's type] parser`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let [library, context, ty] = [(); 3].map(|()| tokens.next().and_then(inside).unwrap_or_default());
    let context = Vec::from_iter(context);
    let parameter = |pair: &[TokenTree]| match pair {
        [name, ty] => Some((syn::parse2(name.clone().into()).ok()?, inside(ty.clone())?)),
        _ => None,
    };
    let rewriter =
        Rewriter { private: quote!(#library::__private), context: context.chunks(2).filter_map(parameter).collect() };
    let (parser, private) = (rewriter.rewrite(tokens.collect()), &rewriter.private);
    quote!(#private::field_outline::<#ty, _>(#parser))
}

fn inside(token: TokenTree) -> Option<TokenStream> {
    if let TokenTree::Group(group) = token { Some(group.stream()) } else { None }
}

/// Whether `tokens` may use one of `names`, even in a format string.
fn names_any(tokens: TokenStream, names: &[&Ident]) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => names.contains(&&ident),
        TokenTree::Group(group) => names_any(group.stream(), names),
        TokenTree::Literal(text) => names.iter().any(|name| text.to_string().contains(&format!("{{{name}"))),
        TokenTree::Punct(_) => false,
    })
}

/// `check` if it uses none of `names`. Otherwise, if it is a tuple, those of its members that use none.
pub fn checks_without(check: TokenStream, names: &[&Ident]) -> Vec<TokenStream> {
    let is = |token: &TokenTree, mark| matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark);
    let members = match &Vec::from_iter(check.clone())[..] {
        _ if !names_any(check.clone(), names) => return vec![check],
        [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => Vec::from_iter(tuple.stream()),
        _ => Vec::new(),
    };
    // A comma after `<` may part two types, so the members from there on are not told apart.
    let members = members.split(|token| is(token, ',')).take_while(|member| !member.iter().any(|token| is(token, '<')));
    members
        .filter(|member| !member.is_empty())
        .flat_map(|member| checks_without(member.iter().cloned().collect(), names))
        .collect()
}

struct Rewriter {
    private: TokenStream,
    context: Vec<(Ident, TokenStream)>,
}

/// A call of a function, or of a method with its dot.
struct Call {
    name: String,
    callee: TokenStream,
    arguments: Group,
}

impl quote::ToTokens for Call {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { callee, arguments, .. } = self;
        tokens.extend(quote!(#callee #arguments));
    }
}

/// It is `None` unless `expression` is one call of a function, and then calls of methods.
fn chain(expression: &[TokenTree]) -> Option<Vec<Call>> {
    let (mut calls, mut callee, mut name, mut depth) = (Vec::new(), Vec::<TokenTree>::new(), None, 0_usize);
    for token in expression {
        match token {
            TokenTree::Group(group) if depth == 0 && group.delimiter() == Delimiter::Parenthesis => {
                let is_method = matches!(callee.first()?, TokenTree::Punct(dot) if dot.as_char() == '.');
                (is_method != calls.is_empty()).then_some(())?;
                calls.push(Call { name: name.take()?, callee: callee.drain(..).collect(), arguments: group.clone() });
                continue;
            }
            TokenTree::Punct(mark) if mark.as_char() == '<' => depth += 1,
            TokenTree::Punct(mark) if mark.as_char() == '>' => depth = depth.checked_sub(1)?,
            _ if depth > 0 => {}
            TokenTree::Ident(ident) if !matches!(callee.last(), Some(TokenTree::Ident(_))) => {
                name = Some(ident.to_string())
            }
            TokenTree::Punct(mark) if mark.as_char() == ':' || (mark.as_char() == '.' && callee.is_empty()) => {}
            _ => return None,
        }
        callee.push(token.clone());
    }
    (callee.is_empty() && !calls.is_empty()).then_some(calls)
}

impl Rewriter {
    fn needs_context(&self, tokens: &impl quote::ToTokens) -> bool {
        names_any(tokens.to_token_stream(), &Vec::from_iter(self.context.iter().map(|(name, _)| name)))
    }

    /// The body of a closure that is never called.
    fn uncalled(&self, expression: &TokenStream) -> TokenStream {
        let private = &self.private;
        let bindings = self
            .context
            .iter()
            .map(|(name, ty)| quote!(#[allow(unused_variables)] let #name: &#ty = #private::never();));
        quote!({ #(#bindings)* #expression })
    }

    fn unknown(&self, expression: &TokenStream) -> TokenStream {
        let (private, body) = (&self.private, self.uncalled(expression));
        quote!(#private::unknown(|| #body))
    }

    fn rewrite(&self, expression: TokenStream) -> TokenStream {
        let tokens = Vec::from_iter(expression.clone());
        match &tokens[..] {
            _ if !self.needs_context(&expression) => return expression,
            // An expression that has passed through `form!`.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => return self.rewrite(group.stream()),
            _ => {}
        }
        let rewritten = chain(&tokens).and_then(|calls| Some(self.methods(&self.function(&calls[0])?, &calls[1..])));
        rewritten.unwrap_or_else(|| self.unknown(&expression))
    }

    fn function(&self, call: &Call) -> Option<TokenStream> {
        let (private, whole, callee) = (&self.private, quote!(#call), &call.callee);
        let unknown = self.unknown(&whole);
        match call.name.as_str() {
            _ if !self.needs_context(call) => Some(whole),
            _ if self.needs_context(callee) => None,
            "choice" => Some(quote!(#unknown.of_text())),
            "form_with" => Some(quote!(({
                #[allow(unused_imports)]
                use #private::{ByNothing as _, ByOutline as _};
                let __outline = #unknown;
                let __shape = (&&__outline.output()).nested_shape();
                __outline.with(__shape)
            }))),
            name if WRAPPERS.contains(&name) => {
                let mut arguments = Vec::from_iter(call.arguments.stream());
                let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
                arguments.truncate(arguments.len() - usize::from(arguments.last().is_some_and(is_comma)));
                let first = if name == "delimited" { arguments.iter().position(is_comma)? + 1 } else { 0 };
                let parser = self.rewrite(arguments.split_off(first).into_iter().collect());
                let earlier = TokenStream::from_iter(arguments);
                (!self.needs_context(&earlier)).then(|| quote!(#callee(#earlier #parser)))
            }
            _ => None,
        }
    }

    fn methods(&self, start: &TokenStream, calls: &[Call]) -> TokenStream {
        let (known, rest) =
            calls.split_at(calls.iter().position(|call| self.needs_context(call)).unwrap_or(calls.len()));
        if rest.is_empty() {
            return quote!(#start #(#known)*);
        }
        let (private, names, body) =
            (&self.private, rest.iter().map(|call| &call.name), self.uncalled(&quote!(__start #(#rest)*)));
        // A check leaves the value as it is, so those around it still describe the input.
        let context = Vec::from_iter(self.context.iter().map(|(name, _)| name));
        let checks = rest
            .iter()
            .take_while(|call| matches!(&*call.name, "check" | "ensure"))
            .filter(|call| call.name == "check");
        let checks = checks.flat_map(|call| checks_without(call.arguments.stream(), &context));
        quote!(#private::cut(#start #(#known)* #(.check(#checks))*, &[#(#names),*], |__start| #body))
    }
}
