//! What each option of the derives declares, and what it binds.
#![allow(clippy::unwrap_used)]

use std::fs;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use rant_engine::{
    BesideRefid, Body, Choice, Context, Element, Engine, Error, Memo, Nested, Node, Presence,
    Registry, Result, ValueKind, bail,
};

/// Loads a project in which `<it>` is a `T`, `<part>` is a [`Part`] and `${p}` is `value`.
fn load<T: Element>(content: &str) -> Result<Context> {
    let mut registry = Registry::default();
    registry.data_type::<T>("it");
    registry.data_type::<Part>("part");
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("build.xml");
    fs::write(&file, format!("<project>{content}</project>")).unwrap();
    let build = Engine::new(registry).start();
    build.set_user_property("p", "value");
    build.load(&file)?;
    Ok(build)
}

/// Binds the element whose id is `x`.
fn bind<T: Element>(content: &str) -> Result<T> {
    let build = load::<T>(content)?;
    build.references().get("x")?.bind(&build)
}

#[track_caller]
fn assert_fails<T: Element>(content: &str, message: &str) {
    let error = bind::<T>(content).err().unwrap().to_string();
    assert!(error.contains(message), "{error}");
}

/// A child.
#[derive(Debug, Element, PartialEq)]
struct Part {
    /// Its number.
    #[element(default = 0)]
    n: u32,
}

#[test]
fn attributes() {
    /// The first
    /// paragraph.
    ///
    /// The second.
    #[derive(Element)]
    struct It {
        /// Required.
        to_dir: String,
        /// Required, in its own words.
        #[element(missing = "Say which type")]
        r#type: String,
        /// Optional.
        #[element(name = "max", alias = "limit", alias = "most")]
        maximum: Option<u32>,
        /// False unless given.
        quiet: bool,
        /// True unless given.
        #[element(default = true)]
        keep: bool,
    }

    let declaration = It::declaration();
    assert_eq!((declaration.type_name, declaration.help), ("It", "The first paragraph."));
    assert_eq!(declaration.attributes[0].help, "Required.");
    let declared = declaration.attributes.iter().map(|it| (it.names, it.kind, it.presence));
    assert_eq!(
        Vec::from_iter(declared),
        [
            (&["todir"][..], ValueKind::Text, Presence::Required),
            (&["type"], ValueKind::Text, Presence::Required),
            (&["max", "limit", "most"], ValueKind::Number, Presence::Optional),
            (&["quiet"], ValueKind::Boolean, Presence::Default("false")),
            (&["keep"], ValueKind::Boolean, Presence::Default("true")),
        ]
    );

    let it: It = bind("<it id='x' toDir='${p}' type='t'/>").unwrap();
    assert_eq!((&*it.to_dir, &*it.r#type), ("value", "t"));
    assert_eq!((it.maximum, it.quiet, it.keep), (None, false, true));
    let it: It = bind("<it id='x' todir='d' type='t' most='3' quiet='on' keep='no'/>").unwrap();
    assert_eq!((it.maximum, it.quiet, it.keep), (Some(3), true, false));
    assert_fails::<It>("<it id='x' type='t'/>", "todir attribute is required");
    assert_fails::<It>("<it id='x' todir='d'/>", "Say which type");
    assert_fails::<It>("<it id='x' maximum='3'/>", "doesn't support the \"maximum\" attribute");
}

#[test]
fn child() {
    #[derive(Element)]
    struct It {
        /// Any number.
        #[element(child, name = "item", alias = "entry")]
        items: Vec<Part>,
        /// At most one.
        #[element(child)]
        head: Option<Part>,
    }

    let declared = It::declaration().children.iter().map(|it| (it.names, it.help));
    let expected = [(&["item", "entry"][..], "Any number."), (&["head"], "At most one.")];
    assert_eq!(Vec::from_iter(declared), expected);
    let it: It = bind("<it id='x'><entry n='1'/><head n='2'/><item n='3'/></it>").unwrap();
    assert_eq!((it.items, it.head), (vec![Part { n: 1 }, Part { n: 3 }], Some(Part { n: 2 })));
    assert_fails::<It>("<it id='x'><head/><head/></it>", "head");
}

#[test]
fn nested_keeps_the_order_of_children() {
    #[derive(Debug, Nested, PartialEq)]
    enum Inner {
        #[element(name = "b", alias = "bee")]
        Second(Part),
    }
    #[derive(Debug, Nested, PartialEq)]
    enum Outer {
        First(Part),
        #[element(nested)]
        Inner(Inner),
    }
    #[derive(Element)]
    struct It {
        /// The children.
        #[element(nested)]
        all: Vec<Outer>,
    }

    let declared = It::declaration().children.iter().map(|it| it.names);
    assert_eq!(Vec::from_iter(declared), [&["first"][..], &["b", "bee"]]);
    let it: It = bind("<it id='x'><bee n='1'/><first n='2'/></it>").unwrap();
    assert_eq!(it.all, [Outer::Inner(Inner::Second(Part { n: 1 })), Outer::First(Part { n: 2 })]);
}

#[test]
fn text_is_expanded_and_raw_text_is_not() {
    #[derive(Element)]
    struct Expanded {
        /// The text.
        #[element(text)]
        text: String,
    }
    #[derive(Element)]
    struct Raw {
        /// The raw text.
        #[element(raw_text)]
        text: String,
    }

    assert_eq!(Expanded::declaration().text, Some("The text."));
    assert_eq!(Raw::declaration().text, Some("The raw text."));
    assert_eq!(bind::<Expanded>("<it id='x'>${p}</it>").unwrap().text, "value");
    assert_eq!(bind::<Raw>("<it id='x'>${p}</it>").unwrap().text, "${p}");
}

#[test]
fn body_takes_children_as_written() {
    #[derive(Element)]
    struct It {
        /// The tasks.
        #[element(body)]
        body: Body,
    }

    assert_eq!(It::declaration().body, Some("The tasks."));
    let build = load::<It>("<it id='x'><part id='inner'/></it>").unwrap();
    let it: It = build.references().get("x").unwrap().bind(&build).unwrap();
    assert!(build.references().get("inner").is_err());
    it.body.run(&build).unwrap();
    assert!(build.references().get("inner").is_ok());
}

#[test]
fn flatten_node_skip_and_open() {
    #[derive(Element)]
    #[element(open)]
    struct It {
        #[element(flatten)]
        part: Part,
        #[element(node)]
        node: Arc<Node>,
        #[element(skip)]
        skipped: u32,
    }

    assert!(It::declaration().is_open && !Part::declaration().is_open);
    assert_eq!(Vec::from_iter(It::declaration().attributes.iter().map(|it| it.names)), [["n"]]);
    let it: It = bind("<it id='x' n='4' skipped='${p}'/>").unwrap();
    assert_eq!((it.part.n, it.node.attribute("skipped"), it.skipped), (4, Some("${p}"), 0));
}

#[test]
fn memo_is_shared_by_the_uses_of_one_element() {
    #[derive(Element)]
    struct It {
        #[element(memo)]
        uses: Memo<AtomicU32>,
    }

    let build = load::<It>("<it id='x'/><it id='y'/>").unwrap();
    let count = |id| {
        let it: It = build.references().get(id).unwrap().bind(&build).unwrap();
        it.uses.fetch_add(1, Ordering::Relaxed)
    };
    assert_eq!(["x", "x", "y"].map(count), [0, 1, 0]);
}

#[test]
fn validate_sees_the_bound_value() {
    #[derive(Element)]
    #[element(validate = is_even)]
    struct It {
        /// An even number.
        n: u32,
    }
    fn is_even(it: &It) -> Result<()> {
        if it.n % 2 == 1 {
            bail!("{} is odd", it.n);
        }
        Ok(())
    }

    assert_eq!(bind::<It>("<it id='x' n='2'/>").unwrap().n, 2);
    assert_fails::<It>("<it id='x' n='3'/>", "3 is odd");
}

#[test]
fn unresolved_stands_in_for_an_unknown_id() {
    #[derive(Element)]
    #[element(unresolved = keep)]
    struct It {
        #[element(skip)]
        error: Option<Error>,
    }
    fn keep(error: Error) -> It {
        It { error: Some(error) }
    }

    let it: It = bind("<it id='x' refid='nothing'/>").unwrap();
    assert!(it.error.unwrap().to_string().contains("nothing"));
    assert_fails::<Part>("<part id='x' refid='nothing'/>", "nothing");
}

#[test]
fn also_refers_to_accepts_another_type() {
    #[derive(Element)]
    #[element(also_refers_to = Part)]
    struct Wide {
        #[element(flatten)]
        part: Part,
    }
    #[derive(Element)]
    struct Narrow;

    let content = "<part id='part' n='5'/><it id='x' refid='part'/>";
    assert_eq!(bind::<Wide>(content).unwrap().part.n, 5);
    assert_fails::<Narrow>(content, "doesn't denote");
}

#[test]
fn beside_refid_and_overrides_refid() {
    #[derive(Element)]
    struct It {
        /// An error beside `refid`.
        refused: Option<u32>,
        #[element(flatten, beside_refid = Unused)]
        part: Part,
        /// Its own beside `refid`.
        #[element(beside_refid = Counts)]
        own: Option<u32>,
    }
    #[derive(Element)]
    #[element(overrides_refid)]
    struct Overriding {
        #[element(flatten)]
        part: Part,
    }

    let rules = Vec::from_iter(It::declaration().attributes.iter().map(|it| it.beside_refid));
    assert_eq!(rules, [BesideRefid::Refused, BesideRefid::Unused, BesideRefid::Counts]);
    let it: It =
        bind("<it id='y' refused='1' n='1' own='1'/><it id='x' refid='y' n='2' own='2'/>").unwrap();
    assert_eq!((it.refused, it.part.n, it.own), (Some(1), 1, Some(2)));
    assert_fails::<It>("<it id='y'/><it id='x' refid='y' refused='2'/>", "refid");
    let it: Overriding = bind("<it id='y' n='1'/><it id='x' refid='y' n='2'/>").unwrap();
    assert_eq!(it.part.n, 2);
}

#[test]
fn choice() {
    #[derive(Choice, Debug, PartialEq)]
    enum Eol {
        AsIs,
        #[element(name = "lf", alias = "unix")]
        LineFeed,
    }
    #[derive(Element)]
    struct It {
        /// The line end.
        eol: Eol,
    }

    assert_eq!(It::declaration().attributes[0].kind, ValueKind::Choice(&["asis", "lf", "unix"]));
    assert_eq!([Eol::AsIs.word(), Eol::LineFeed.word()], ["asis", "lf"]);
    assert_eq!(bind::<It>("<it id='x' eol='unix'/>").unwrap().eol, Eol::LineFeed);
    assert_fails::<It>("<it id='x' eol='linefeed'/>", "linefeed is not a legal value");
}
