//! Reads `#[element(...)]` and doc comments.

use syn::ext::IdentExt;
use syn::{Attribute, Expr, ExprLit, Ident, Lit, LitStr, Meta, Path};

/// What a field or variant stands for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Attribute,
    Child,
    Nested,
    Text,
    RawText,
    Body,
    Flatten,
    Node,
    Memo,
    Skip,
}

const KINDS: [(&str, Kind); 9] = [
    ("child", Kind::Child),
    ("nested", Kind::Nested),
    ("text", Kind::Text),
    ("raw_text", Kind::RawText),
    ("body", Kind::Body),
    ("flatten", Kind::Flatten),
    ("node", Kind::Node),
    ("memo", Kind::Memo),
    ("skip", Kind::Skip),
];

const REPEATABLE: [&str; 2] = ["alias", "also_refers_to"];

impl Kind {
    /// The option that chooses this kind. An attribute needs none.
    pub(crate) fn key(self) -> Option<&'static str> {
        KINDS.iter().find(|(_, kind)| *kind == self).map(|(key, _)| *key)
    }
}

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) kind: Kind,
    pub(crate) help: String,
    name: Option<String>,
    aliases: Vec<String>,
    pub(crate) default: Option<String>,
    pub(crate) missing: Option<String>,
    pub(crate) validate: Option<Path>,
    pub(crate) unresolved: Option<Path>,
    pub(crate) also_refers_to: Vec<Path>,
    pub(crate) open: bool,
    pub(crate) beside_refid: Option<Ident>,
    pub(crate) overrides_refid: bool,
    /// The key of each option that was written.
    written: Vec<Ident>,
}

impl Options {
    pub(crate) fn read(attributes: &[Attribute]) -> syn::Result<Self> {
        let mut options = Self { help: first_paragraph(attributes), ..Self::default() };
        for attribute in attributes.iter().filter(|it| it.path().is_ident("element")) {
            attribute.parse_nested_meta(|meta| {
                let ident = meta.path.require_ident()?;
                let key = ident.to_string();
                if options.written.contains(ident) && !REPEATABLE.contains(&key.as_str()) {
                    return Err(meta.error(format!("`{key}` is given twice")));
                }
                options.written.push(ident.clone());
                let string = || Ok::<_, syn::Error>(meta.value()?.parse::<LitStr>()?.value());
                match key.as_str() {
                    "name" => options.name = Some(string()?),
                    "alias" => options.aliases.push(string()?),
                    "missing" => options.missing = Some(string()?),
                    "default" => options.default = Some(literal_text(&meta.value()?.parse()?)?),
                    "validate" => options.validate = Some(meta.value()?.parse()?),
                    "unresolved" => options.unresolved = Some(meta.value()?.parse()?),
                    "also_refers_to" => options.also_refers_to.push(meta.value()?.parse()?),
                    "open" => options.open = true,
                    "beside_refid" => options.beside_refid = Some(meta.value()?.parse()?),
                    "overrides_refid" => options.overrides_refid = true,
                    _ => match KINDS.iter().find(|(name, _)| *name == key) {
                        Some(&(_, kind)) => options.kind = kind,
                        None => return Err(meta.error(format!("unknown option `{key}`"))),
                    },
                }
                Ok(())
            })?;
        }
        Ok(options)
    }

    /// Fails at the first option that is not `allowed`, since `place` would ignore it.
    pub(crate) fn allow_only(&self, allowed: &[&str], place: &str) -> syn::Result<()> {
        match self.written.iter().find(|key| !allowed.iter().any(|it| key == it)) {
            Some(key) => {
                Err(syn::Error::new(key.span(), format!("`{key}` does not apply to {place}")))
            }
            None => Ok(()),
        }
    }

    /// The name in buildfiles, which is `ident` in lower case without underscores, then aliases.
    pub(crate) fn names(&self, ident: &Ident) -> Vec<String> {
        let derived = || ident.unraw().to_string().replace('_', "").to_lowercase();
        let name = self.name.clone().unwrap_or_else(derived);
        [name].into_iter().chain(self.aliases.iter().cloned()).collect()
    }
}

fn literal_text(literal: &Lit) -> syn::Result<String> {
    match literal {
        Lit::Str(text) => Ok(text.value()),
        Lit::Bool(flag) => Ok(flag.value.to_string()),
        Lit::Int(number) => Ok(number.base10_digits().to_owned()),
        other => Err(syn::Error::new(other.span(), "expected a string, boolean or integer")),
    }
}

fn first_paragraph(attributes: &[Attribute]) -> String {
    let lines = attributes.iter().filter_map(|attribute| match &attribute.meta {
        Meta::NameValue(doc) if doc.path.is_ident("doc") => match &doc.value {
            Expr::Lit(ExprLit { lit: Lit::Str(line), .. }) => Some(line.value().trim().to_owned()),
            _ => None,
        },
        _ => None,
    });
    lines.take_while(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}
