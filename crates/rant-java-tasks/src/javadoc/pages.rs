//! The attributes of `<javadoc>` that shape its pages.

use std::path::PathBuf;
use std::sync::Arc;

use rant_engine::{Context, Effects, Element, Node, Result};

use super::links::{Groups, Links};
use super::tags::CustomTag;
use crate::tool::Arguments;

#[derive(Element)]
pub(super) struct Pages {
    /// The title of the browser's window.
    window_title: Option<String>,
    /// HTML for the title of the overview.
    doc_title: Option<String>,
    /// The same, as nested text.
    #[element(child, name = "doctitle")]
    doc_title_text: Option<Html>,
    /// HTML for the top of each page.
    header: Option<String>,
    /// The same, as nested text.
    #[element(child, name = "header")]
    header_text: Option<Html>,
    /// HTML for the lower navigation bar.
    footer: Option<String>,
    /// The same, as nested text.
    #[element(child, name = "footer")]
    footer_text: Option<Html>,
    /// HTML for the very end of each page.
    bottom: Option<String>,
    /// The same, as nested text.
    #[element(child, name = "bottom")]
    bottom_text: Option<Html>,
    /// An HTML file with the text of the overview.
    overview: Option<PathBuf>,
    /// An HTML file to use as the help page.
    help_file: Option<PathBuf>,
    /// A CSS file to use in place of the usual one.
    stylesheet_file: Option<PathBuf>,
    /// The charset that the pages declare.
    charset: Option<String>,
    /// The charset that the pages are written in.
    doc_encoding: Option<String>,
    /// Whether to show `@version` tags.
    #[element(default = "true")]
    version: bool,
    /// Whether to show `@author` tags.
    #[element(default = "true")]
    author: bool,
    /// Whether to write pages that show where each class and package is used.
    r#use: bool,
    /// Whether the index has a page for each letter.
    split_index: bool,
    /// Whether to leave out all that is deprecated.
    no_deprecated: bool,
    /// Whether to leave out the list of what is deprecated.
    no_deprecated_list: bool,
    /// Whether to leave out the class hierarchy.
    no_tree: bool,
    /// Whether to leave out the index.
    no_index: bool,
    /// Whether to leave out the help page.
    no_help: bool,
    /// Whether to leave out the navigation bar.
    no_navbar: bool,
    /// Whether to warn of missing `@serial` tags.
    serial_warn: bool,
    /// Whether to link to pages that show the sources.
    link_source: bool,
    /// The packages whose names are left off their classes: `all`, or a list with `:` in it.
    no_qualifier: Option<String>,
    /// Whether to copy the folders inside `doc-files`.
    doc_files_subdirs: bool,
    /// The folders there that are not copied, with `:` between them.
    exclude_doc_files_subdir: Option<String>,
    /// Asks for the look of Java 1.1, which only brings a warning.
    old: Option<bool>,
    /// Tags, in the order in which the pages show them.
    #[element(nested)]
    tags: Vec<CustomTag>,
    #[element(flatten)]
    links: Links,
    #[element(flatten)]
    groups: Groups,
    #[element(node)]
    node: Arc<Node>,
}

/// A piece of HTML.
#[derive(Element)]
pub(super) struct Html {
    /// The HTML.
    #[element(text)]
    text: String,
}

impl Html {
    /// The nested text, or else the attribute of the same name.
    pub(super) fn or<'a>(
        nested: &'a Option<Self>,
        attribute: &'a Option<String>,
    ) -> Option<&'a str> {
        nested.as_ref().map(|html| html.text.as_str()).or(attribute.as_deref())
    }
}

impl Pages {
    pub(super) fn effects(&self, build: &Context) -> Effects {
        self.links.effects(build)
    }

    pub(super) fn has_links(&self) -> bool {
        !self.links.is_empty()
    }

    pub(super) fn has_taglets(&self) -> bool {
        self.tags.iter().any(|tag| matches!(tag, CustomTag::Taglet(_)))
    }

    /// Warns of the attributes that the tool will not get, in the order in which they are written.
    pub(super) fn warn_of_dropped(&self, build: &Context) {
        let is_empty = |text: &Option<String>| text.as_deref() == Some("");
        for attribute in &self.node.attributes {
            let name = attribute.name.local().to_ascii_lowercase();
            let is_left_out = match name.as_str() {
                "windowtitle" => is_empty(&self.window_title),
                "charset" => is_empty(&self.charset),
                _ => false,
            };
            if is_left_out {
                build.warn(format_args!("Warning: Leaving out empty argument '-{name}'"));
            }
        }
        if self.old.is_some() {
            build.warn("Javadoc 1.4 doesn't support the -1.1 switch anymore");
        }
    }

    pub(super) fn add_to(&self, to: &mut Arguments, build: &Context) -> Result<()> {
        let filled = |text: &Option<String>| text.clone().filter(|text| !text.is_empty());
        to.option("-windowtitle", filled(&self.window_title));
        to.option("-doctitle", Html::or(&self.doc_title_text, &self.doc_title));
        to.option("-header", Html::or(&self.header_text, &self.header));
        to.option("-footer", Html::or(&self.footer_text, &self.footer));
        to.option("-bottom", Html::or(&self.bottom_text, &self.bottom));
        to.file("-overview", &self.overview);
        to.file("-helpfile", &self.help_file);
        to.file("-stylesheetfile", &self.stylesheet_file);
        to.option("-charset", filled(&self.charset));
        to.option("-docencoding", self.doc_encoding.as_ref());
        to.flag("-use", self.r#use);
        to.flag("-splitindex", self.split_index);
        to.flag("-nodeprecated", self.no_deprecated);
        to.flag("-nodeprecatedlist", self.no_deprecated_list);
        to.flag("-notree", self.no_tree);
        to.flag("-noindex", self.no_index);
        to.flag("-nohelp", self.no_help);
        to.flag("-nonavbar", self.no_navbar);
        to.flag("-serialwarn", self.serial_warn);
        to.flag("-docfilessubdirs", self.doc_files_subdirs);
        to.option(
            "-excludedocfilessubdir",
            filled(&self.exclude_doc_files_subdir).filter(|_| self.doc_files_subdirs),
        );
        self.links.add_to(to, build)?;
        self.groups.add_to(to)?;
        self.tags.iter().try_for_each(|tag| tag.add_to(to, build))
    }

    /// The options that a custom doclet does not get.
    pub(super) fn add_for_standard_doclet(&self, to: &mut Arguments) {
        to.flag("-version", self.version);
        to.flag("-author", self.author);
        to.flag("-linksource", self.link_source);
        to.option("-noqualifier", self.no_qualifier.as_ref());
    }
}
