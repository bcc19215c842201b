{
let document = rant_xml::parse_str("<project default='jar'/>", "build.xml")?;
assert_eq!(document.root.attribute("default"), Some("jar"));
Ok::<(), rant_xml::Error>(())
}
