//! Escaping for XML, as Java's tools write it. What XML cannot hold is dropped.
//!
//! quick-xml would give other bytes: it writes a carriage return as `&#13;`, even in text.

/// The content of an element.
pub fn text(text: &str) -> String {
    let text = legal(text).replace('&', "&amp;");
    text.replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&apos;")
}

/// The value of an attribute, without its quotes.
pub fn attribute(value: &str) -> String {
    text(value).replace('\n', "&#xa;").replace('\r', "&#xd;").replace('\t', "&#x9;")
}

/// A CDATA section, or several if `text` has the mark that ends one.
pub fn cdata(text: &str) -> String {
    format!("<![CDATA[{}]]>", legal(text).replace("]]>", "]]]]><![CDATA[>"))
}

fn legal(text: &str) -> String {
    let is_illegal =
        |it| matches!(it, ..'\t' | '\u{b}' | '\u{c}' | '\u{e}'..' ' | '\u{fffe}' | '\u{ffff}');
    text.replace(is_illegal, "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_place_has_its_own_escapes() {
        let odd = "<&'\"\0\r\n\t]]>";
        assert_eq!(text(odd), "&lt;&amp;&apos;&quot;\r\n\t]]&gt;");
        assert_eq!(attribute(odd), "&lt;&amp;&apos;&quot;&#xd;&#xa;&#x9;]]&gt;");
        assert_eq!(cdata(odd), "<![CDATA[<&'\"\r\n\t]]]]><![CDATA[>]]>");
    }
}
