//! Reading documents that are being typed.
#![allow(clippy::unwrap_used)]

use rant_xml::{Node, Source, parse_standalone, recover};

const SAMPLE: &str = "<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY e '<b/>'>]>\n<a xmlns:n='u' x=\"é&amp;\">\n  \
    <!-- c -->&e;<n:b y = ''><![CDATA[<]]>𝄞</n:b>\n</a>\n";

fn shape(node: &Node) -> String {
    let attributes: String =
        node.attributes.iter().map(|it| format!(" {}={}", it.name, it.value)).collect();
    let children: String = node.children.iter().map(|it| shape(it)).collect();
    format!("({}{attributes}{children})", node.name)
}

#[test]
fn there_are_errors_just_where_strict_reading_fails() {
    let cuts = || SAMPLE.char_indices().map(|(at, _)| at).chain([SAMPLE.len()]);
    for (start, end) in cuts()
        .flat_map(|start| cuts().filter(move |&end| start <= end).map(move |end| (start, end)))
    {
        let text = [&SAMPLE[..start], &SAMPLE[end..]].concat();
        let errors = recover(&Source::new("a.xml", text.clone()), None).errors;
        assert_eq!(errors.is_empty(), parse_standalone(text.as_bytes(), "a.xml").is_ok(), "{text}");
        assert!(
            errors.iter().flat_map(|it| &it.location).all(|at| text.get(at.span()).is_some()),
            "{text}"
        );
    }
}

#[test]
fn what_follows_a_fault_keeps_its_place() {
    for (typed, expected) in [
        ("<", ""),
        ("<b", "(b)"),
        ("<b x='1' y", "(b x=1)"),
        ("<b x='1", "(b x=1)"),
        ("<b x='&'/>", "(b x=&)"),
        ("<b>\n    <c/>", "(b(c))"),
        ("<b x='1'\n    <c/>\n  </b>", "(b x=1(c))"),
        ("</b>", ""),
    ] {
        let recovered =
            recover(&Source::new("a.xml", format!("<a>\n  {typed}\n  <z/>\n</a>")), None);
        assert_eq!(recovered.errors.len(), 1, "{typed}: {:?}", recovered.errors);
        assert_eq!(
            shape(&recovered.document.unwrap().root),
            format!("(a{expected}(z))"),
            "{typed}"
        );
    }
}
