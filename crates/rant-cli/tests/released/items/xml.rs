//! What `rant-xml` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_xml::{Attribute, Document, Error, ExternalFile, Fault, Location, MAX_DEPTH, MAX_ENTITY_TEXT, Name, Node, Source, Span, parse_bytes, parse_file, parse_standalone, parse_str}; }
    { use rant_xml::Fault::{BadCharacter, BadName, Doctype, Empty, ExternalEntityInAttribute, LessThanInAttribute, LoneAmpersand, MarkupAfterRoot, NotStandalone, RecursiveEntity, RemoteEntity, RepeatedAttribute, Syntax, TextAfterRoot, TextBeforeRoot, TooDeep, TooMuchEntityText, Unbalanced, UnboundAttributePrefix, UnboundElementPrefix, Unclosed, UndeclaredEntity, Undecodable, UnknownEncoding, Unreadable}; }
    { fn f(a: &rant_xml::Error) { let _: &rant_xml::Fault = &a.fault; } }
    { fn f(a: &rant_xml::Error) { let _: &Option<rant_xml::Location> = &a.location; } }
    { fn f(a: &std::sync::Arc<rant_xml::Source>, b: rant_xml::Span) { let _: rant_xml::Location = <rant_xml::Location>::new(a, b); } }
    { fn f(a: &rant_xml::Location) { let _: &std::sync::Arc<rant_xml::Source> = <rant_xml::Location>::source(a); } }
    { fn f(a: &rant_xml::Location) { let _: &str = <rant_xml::Location>::file(a); } }
    { fn f(a: &rant_xml::Location) { let _: rant_xml::Span = <rant_xml::Location>::span(a); } }
    { fn f(a: &rant_xml::Location) { let _: usize = <rant_xml::Location>::line(a); } }
    { fn f(a: &str, b: String) { let _: std::sync::Arc<rant_xml::Source> = <rant_xml::Source>::new(a, b); } }
    { fn f(a: &rant_xml::Source) { let _: &str = <rant_xml::Source>::name(a); } }
    { fn f(a: &rant_xml::Source) { let _: &str = <rant_xml::Source>::text(a); } }
    { fn f(a: &rant_xml::Attribute) { let _: &rant_xml::Name = &a.name; } }
    { fn f(a: &rant_xml::Attribute) { let _: &std::sync::Arc<str> = &a.value; } }
    { fn f(a: &rant_xml::Attribute) { let _: &rant_xml::Location = &a.location; } }
    { fn f(a: &str, b: Option<std::sync::Arc<str>>) { let _: rant_xml::Name = <rant_xml::Name>::new(a, b); } }
    { fn f(a: &rant_xml::Name) { let _: &str = <rant_xml::Name>::written(a); } }
    { fn f(a: &rant_xml::Name) { let _: &str = <rant_xml::Name>::local(a); } }
    { fn f(a: &rant_xml::Name) { let _: &str = <rant_xml::Name>::namespace(a); } }
    { fn f(a: &rant_xml::Node) { let _: &rant_xml::Name = &a.name; } }
    { fn f(a: &rant_xml::Node) { let _: &Vec<rant_xml::Attribute> = &a.attributes; } }
    { fn f(a: &rant_xml::Node) { let _: &Vec<std::sync::Arc<rant_xml::Node>> = &a.children; } }
    { fn f(a: &rant_xml::Node) { let _: &String = &a.text; } }
    { fn f(a: &rant_xml::Node) { let _: &rant_xml::Location = &a.location; } }
    { fn f(a: rant_xml::Name, b: rant_xml::Location) { let _: rant_xml::Node = <rant_xml::Node>::new(a, b); } }
    { fn f(a: rant_xml::Node, b: &str, c: &str) { let _: rant_xml::Node = <rant_xml::Node>::with_attribute(a, b, c); } }
    { fn f(a: &rant_xml::Node, b: &str) { let _: Option<&str> = <rant_xml::Node>::attribute(a, b); } }
    { fn f(a: &rant_xml::Node) { let _: rant_xml::Location = <rant_xml::Node>::name_location(a); } }
    { fn f(a: &rant_xml::Node, b: &rant_xml::Node) { let _: bool = <rant_xml::Node>::same_content(a, b); } }
    { fn f(a: &rant_xml::Document) { let _: &std::sync::Arc<rant_xml::Node> = &a.root; } }
    { fn f(a: &rant_xml::Document) { let _: &Vec<rant_xml::ExternalFile> = &a.external_files; } }
    { fn f(a: &rant_xml::ExternalFile) { let _: &String = &a.system_id; } }
    { fn f(a: &rant_xml::ExternalFile) { let _: &std::path::PathBuf = &a.path; } }
    { fn f(a: &std::path::Path) { let _: std::result::Result<rant_xml::Document, rant_xml::Error> = rant_xml::parse_file(a); } }
    { fn f(a: &[u8], b: &str, c: Option<&std::path::Path>) { let _: std::result::Result<rant_xml::Document, rant_xml::Error> = rant_xml::parse_bytes(a, b, c); } }
    { fn f(a: &[u8], b: &str) { let _: std::result::Result<rant_xml::Document, rant_xml::Error> = rant_xml::parse_standalone(a, b); } }
    { fn f(a: &str, b: &str) { let _: std::result::Result<rant_xml::Document, rant_xml::Error> = rant_xml::parse_str(a, b); } }
}
