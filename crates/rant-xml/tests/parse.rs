//! What the reader makes of good, odd and hostile documents.

use std::fs;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rant_xml::{Fault, MAX_DEPTH, parse_bytes, parse_file, parse_standalone, parse_str};

fn fault(text: &str) -> Option<Fault> {
    parse_str(text, "x.xml").err().map(|error| error.fault)
}

#[test]
fn a_location_has_the_line_where_the_start_tag_ends() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = ["<a>", "<b", "  c='d'", "/></a>"].join(line_end);
        let child = &parse_str(&text, "x.xml").unwrap().root.children[0].clone();
        assert_eq!(child.location.to_string(), "x.xml:4");
        let attribute = &child.attributes[0].location;
        assert_eq!((attribute.line(), &attribute.source().text()[attribute.span()]), (3, "c='d'"));
    }
}

#[test]
fn text_joins_cdata_and_references_and_drops_comments() {
    let root = parse_str("<a b='1\n2&#10;&amp;'>x<!-- y --><![CDATA[<&>]]>&#xe9;&lt;</a>", "x")
        .unwrap()
        .root;
    assert_eq!((root.text.as_str(), root.attribute("b")), ("x<&>é<", Some("1 2\n&")));
}

#[test]
fn namespaces_end_with_their_element() {
    let root =
        parse_str("<a xmlns:p='one'><p:b p:c='' xmlns:p='two'/><p:d e='' xmlns='x'/></a>", "x")
            .unwrap()
            .root;
    let [b, d] = [&root.children[0], &root.children[1]];
    assert_eq!([b.name.namespace(), b.attributes[0].name.namespace()], ["two", "two"]);
    assert_eq!([d.name.namespace(), d.attributes[0].name.namespace()], ["one", ""]);
}

#[test]
fn an_empty_namespace_is_none() {
    let root = parse_str("<a><b/><b xmlns=''/></a>", "x").unwrap().root;
    assert!(root.children[0].same_content(&root.children[1]));
}

#[test]
fn every_way_to_save_a_file_reads_the_same() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 7] = [
        "<a>é</a>".into(),
        "\u{feff}<a>é</a>".into(),
        utf16("\u{feff}<a>é</a>", u16::to_le_bytes),
        utf16("\u{feff}<?xml version='1.0' encoding='UTF-8'?><a>é</a>", u16::to_be_bytes),
        utf16("<a>é</a>", u16::to_le_bytes),
        b"<?xml version='1.0' encoding='ISO-8859-1'?><a>\xe9</a>".into(),
        b"<?xml version=\"1.0\" encoding=\"Cp1252\"?><a>\xe9</a>".into(),
    ];
    for bytes in files {
        assert_eq!(parse_bytes(&bytes, "x", None).unwrap().root.text, "é");
    }
}

#[test]
fn a_second_byte_order_mark_shifts_no_location() {
    let root = parse_bytes("\u{feff}\u{feff}<aé/>".as_bytes(), "x", None).unwrap().root;
    assert_eq!(&root.location.source().text()[root.location.span()], "<aé/>");
}

#[test]
fn an_unknown_encoding_is_located_inside_the_text() {
    let declaration = format!("<?xml encoding='{}'?>", "\r\n".repeat(30));
    let location = parse_bytes(declaration.as_bytes(), "x", None).unwrap_err().location.unwrap();
    assert!(location.source().text().get(location.span()).is_some());
}

#[test]
fn an_undeclared_legacy_encoding_is_refused_at_its_line() {
    let error = parse_bytes(b"<a>\n\xe9</a>", "x", None).unwrap_err();
    assert!(matches!(error.fault, Fault::Undecodable("UTF-8")));
    assert_eq!(error.location.unwrap().line(), 2);
}

#[test]
fn elements_from_an_entity_file_are_located_in_it() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("names.dtd"),
        "<!ENTITY part SYSTEM 'a part.xml'><!ENTITY word 'w'>",
    )
    .unwrap();
    fs::write(folder.path().join("a part.xml"), "\n<b c='&word;'/>").unwrap();
    let main = folder.path().join("main.xml");
    fs::write(
        &main,
        "<!DOCTYPE a [<!-- > --><!ENTITY % names SYSTEM 'names.dtd'>%names;]><a>&part;</a>",
    )
    .unwrap();
    let child = parse_file(&main).unwrap().root.children[0].clone();
    assert_eq!(child.attribute("c"), Some("w"));
    assert!(child.location.to_string().ends_with("a part.xml:2"));
}

#[test]
fn an_external_dtd_is_read_as_in_ant() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    fs::create_dir(folder.path().join("sub")).unwrap();
    write("sub/é.txt", "beside the DTD");
    write("é.txt", "beside the document");
    write(
        "sub/a.dtd",
        "<!ENTITY near SYSTEM '%C3%A9.txt'><!ENTITY far SYSTEM 'file:é.txt'>
         <!ENTITY % number '1.0'><!ENTITY % on 'INCLUDE'>
         <![IGNORE[<![INCLUDE[]]><!ENTITY version 'no'>]]><![%on;[<!ENTITY version 'v%number;'>]]>",
    );
    write("main.xml", "<!DOCTYPE a SYSTEM 'sub/a.dtd'><a>&near;, &far;, &version;&unknown;</a>");
    let root = parse_file(&folder.path().join("main.xml")).unwrap().root;
    assert_eq!(root.text, "beside the DTD, beside the document, v1.0");
}

#[test]
fn a_fault_in_an_entity_file_names_that_file() {
    let folder = tempfile::tempdir().unwrap();
    let document = b"<!DOCTYPE a [<!ENTITY part SYSTEM 'part'>]><a>&part;</a>";
    let part = folder.path().join("part");
    let error = || parse_bytes(document, "x", Some(folder.path())).unwrap_err();

    fs::write(&part, b"\n\xe9").unwrap();
    assert!(error().location.unwrap().to_string().ends_with("part:2"));
    assert!(matches!(parse_standalone(document, "x").unwrap_err().fault, Fault::NotStandalone(_)));

    // Its first byte would be refused too, if all of it were read and decoded.
    fs::write(&part, b"\xe9").unwrap();
    fs::File::options().write(true).open(&part).unwrap().set_len(100 << 20).unwrap();
    assert!(matches!(error().fault, Fault::TooMuchEntityText));
}

#[test]
fn nothing_is_read_from_a_network() {
    assert!(fault("<!DOCTYPE a SYSTEM 'http://localhost/a.dtd'><a/>").is_none());
    for address in ["http://localhost/x", "file://localhost.invalid/x"] {
        let text = format!("<!DOCTYPE a [<!ENTITY x SYSTEM '{address}'>]><a>&x;</a>");
        assert!(matches!(fault(&text), Some(Fault::RemoteEntity(_))));
    }
}

#[test]
fn entities_cannot_loop_or_explode() {
    let looping = "<!DOCTYPE a [<!ENTITY x '&y;'><!ENTITY y '&x;'>]><a>&x;</a>";
    assert!(matches!(fault(looping), Some(Fault::RecursiveEntity(_))));
    let levels: String = (1..9)
        .map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10)))
        .collect();
    for (seed, body) in [
        ("x".repeat(90_000), "<a>&e8;</a>"),
        ("x".repeat(90_000), "<a b='&e8;'/>"),
        ("<b/>".to_owned() + &" ".repeat(9_000), "<a>&e8;</a>"),
    ] {
        let text = format!("<!DOCTYPE a [<!ENTITY e0 '{seed}'>{levels}]>{body}");
        assert!(matches!(fault(&text), Some(Fault::TooMuchEntityText)));
    }
}

#[test]
fn nesting_has_a_limit() {
    let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
    assert!(fault(&nested(MAX_DEPTH)).is_none());
    assert!(matches!(fault(&nested(MAX_DEPTH + 1)), Some(Fault::TooDeep)));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_error_has_a_place_inside_its_source(text in r#"(<a|</a>|<!DOCTYPE a \[|<!ENTITY |%|x|é|'|"|=|&|#|;|\]|/|>| |:|<!--|-->|xmlns){0,24}"#) {
        if let Err(error) = parse_str(&text, "x") {
            let location = error.location.unwrap();
            prop_assert!(location.span().end <= location.source().text().len());
        }
    }
}
