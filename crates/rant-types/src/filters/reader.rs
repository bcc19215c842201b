//! `<filterreader>`: names a filter by its Java class. Ant's own classes run natively.

use std::cell::RefCell;
use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use rant_engine::{Context, Element, Error, JavaNeed, MayNeedJava, Result, Unconfigured, is_true};

use super::Filter;
use super::characters::{EscapeUnicode, StripLineBreaks, TabsToSpaces};
use super::concat::ConcatFilter;
use super::contains::{Contains, LineContains, LineContainsRegexp};
use super::expand::ExpandProperties;
use super::fixcrlf::FixCrLfFilter;
use super::java_comments::StripJavaComments;
use super::lines::{
    Comment, HeadFilter, PrefixLines, SortFilter, StripLineComments, SuffixLines, TailFilter,
};
use super::replace_tokens::{ReplaceTokens, Token, read_tokens};
use super::token_filter::TokenFilter;
use crate::collections::Path;
use crate::resource::Resource;
use crate::text::Text;

const ANT_PACKAGE: &str = "org.apache.tools.ant.filters.";

/// A filter that is named by its Java class.
#[derive(Element)]
pub(super) struct FilterReader {
    /// The class, such as `org.apache.tools.ant.filters.HeadFilter`.
    class_name: String,
    /// A setting of the filter.
    #[element(child, name = "param")]
    params: Vec<Param>,
    /// Where to find a class that is not one of Ant's, which then runs in the JVM.
    #[element(child, name = "classpath")]
    _class_paths: Vec<Path>,
    /// The same, as an attribute.
    #[element(name = "classpath")]
    _class_path: Option<Path>,
    /// The same, by its id.
    #[element(name = "classpathref")]
    _class_path_ref: Option<String>,
    #[element(skip)]
    filter: OnceLock<Result<Arc<dyn Filter>>>,
}

/// A setting of a filter. Each filter looks at `name`, at `type` or at both.
#[derive(Element)]
struct Param {
    /// Its name.
    #[element(default = "")]
    name: String,
    /// Its kind.
    #[element(default = "")]
    r#type: String,
    /// Its value.
    #[element(default = "")]
    value: String,
}

/// The parameters that no one has asked for yet.
struct Params<'a>(RefCell<Vec<&'a Param>>);

impl<'a> Params<'a> {
    fn take(&self, wanted: impl Fn(&Param) -> bool) -> Vec<&'a Param> {
        self.0.borrow_mut().extract_if(.., |param| wanted(param)).collect()
    }

    fn typed(&self, kind: &str) -> Vec<&'a str> {
        self.take(|it| it.r#type == kind).into_iter().map(|it| &*it.value).collect()
    }

    fn flag(&self, kind: &str) -> Option<bool> {
        self.typed(kind).pop().map(is_true)
    }

    fn named(&self, name: &str) -> Option<String> {
        self.take(|it| it.name == name).pop().map(|it| it.value.clone())
    }

    fn number<T: FromStr>(&self, name: &str, default: T) -> Result<T> {
        let Some(text) = self.named(name) else { return Ok(default) };
        text.parse().map_err(|_| {
            Error::new(format_args!(
                "java.lang.NumberFormatException: For input string: \"{text}\""
            ))
            .with_help(format!("the parameter `{name}` takes a number"))
        })
    }
}

impl FilterReader {
    fn make(&self, build: &Context) -> Result<Arc<dyn Filter>> {
        let params = Params(RefCell::new(self.params.iter().collect()));
        let class = self.class_name.strip_prefix(ANT_PACKAGE).unwrap_or_default();
        let Some(filter) = native_filter(class, &params, build)? else {
            let class = &self.class_name;
            let help = "only the filters of Ant's manual are native; any other needs a JVM and Ant";
            return Err(Error::new(format_args!("java.lang.ClassNotFoundException: {class}"))
                .with_help(help.to_owned()));
        };
        for Param { name, r#type, .. } in params.0.take() {
            build.remark(format_args!("{class} ignores <param name=\"{name}\" type=\"{type}\">"));
        }
        Ok(filter)
    }
}

impl MayNeedJava for FilterReader {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        let class = element.value("classname")?;
        let is_native = class.is_empty() || class.starts_with("org.apache.tools.ant.filters.");
        (!is_native).then_some(JavaNeed::FOR_CLASS)
    }
}

impl Filter for FilterReader {
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        self.filter.get_or_init(|| self.make(build)).clone()?.apply(text, build)
    }
}

fn native_filter(
    class: &str,
    params: &Params<'_>,
    build: &Context,
) -> Result<Option<Arc<dyn Filter>>> {
    let text = |name| params.named(name).unwrap_or_default();
    let file = |name| params.named(name).map(|file| build.resolve(&file));
    let (lines, skip) = (|| params.number("lines", 10), || params.number("skip", 0));
    let negate = || params.flag("negate").unwrap_or(false);
    Ok(Some(match class {
        "ConcatFilter" => {
            Arc::new(ConcatFilter { prepend: file("prepend"), append: file("append") })
        }
        "EscapeUnicode" => Arc::new(EscapeUnicode {}),
        "ExpandProperties" => Arc::new(ExpandProperties::default()),
        "FixCrLfFilter" => Arc::new(FixCrLfFilter::default()),
        "HeadFilter" => Arc::new(HeadFilter { lines: lines()?, skip: skip()? }),
        "LineContains" => {
            let texts = params.typed("contains").into_iter();
            let contains = texts.map(|text| Contains { value: text.to_owned() }).collect();
            Arc::new(LineContains { contains, match_any: false, negate: negate() })
        }
        "LineContainsRegExp" => {
            let is_sensitive = params.flag("casesensitive").unwrap_or(true);
            Arc::new(LineContainsRegexp::new(&params.typed("regexp"), is_sensitive, negate()))
        }
        "PrefixLines" => Arc::new(PrefixLines { prefix: text("prefix") }),
        "ReplaceTokens" => Arc::new(replace_tokens(params, build)?),
        "SortFilter" if params.named("comparator").is_none() => {
            Arc::new(SortFilter { reverse: text("reverse").eq_ignore_ascii_case("true") })
        }
        "StripJavaComments" => Arc::new(StripJavaComments {}),
        "StripLineBreaks" => Arc::new(StripLineBreaks { line_breaks: params.named("linebreaks") }),
        "StripLineComments" => {
            let starts = params.typed("comment").into_iter();
            let comments = starts.map(|it| Comment { value: None, text: it.to_owned() }).collect();
            Arc::new(StripLineComments { comments })
        }
        "SuffixLines" => Arc::new(SuffixLines { suffix: text("suffix") }),
        "TabsToSpaces" => Arc::new(TabsToSpaces { tab_length: params.number("tablength", 8)? }),
        "TailFilter" => Arc::new(TailFilter { lines: lines()?, skip: skip()? }),
        "TokenFilter" => Arc::new(TokenFilter::default()),
        _ => return Ok(None),
    }))
}

fn replace_tokens(params: &Params<'_>, build: &Context) -> Result<ReplaceTokens> {
    let mut tokens = Vec::new();
    for param in params.take(|it| it.r#type == "token" || it.r#type == "propertiesfile") {
        if param.r#type == "token" {
            tokens.push(Token { key: param.name.clone(), value: param.value.clone() });
        } else {
            // Ant looks for this one file in the working directory, not in the base directory.
            let file = Resource::from_file(param.value.clone().into());
            tokens.append(&mut read_tokens(&file, build)?);
        }
    }
    let [begin_token, end_token] = ["begintoken", "endtoken"].map(|name| {
        let given = params.take(|it| it.r#type == "tokenchar" && it.name == name).pop();
        given.map_or("@", |it| &it.value).to_owned()
    });
    let table = OnceLock::new();
    Ok(ReplaceTokens { begin_token, end_token, properties_resource: None, tokens, table })
}
