//! `<string>` and `<propertyresource>`: text as a resource. Each can be written once.

use std::fmt;
use std::io::{self, Cursor, Write};
use std::sync::{Arc, OnceLock};

use rant_engine::properties::Value;
use rant_engine::{Context, Effects, Element, Error, HasEffects, Memo, Node, Result, bail};

use super::{Content, Reader, Resource, SingleResource, Stat};
use crate::charset::Charset;

/// A text.
#[derive(Element)]
#[element(validate = Self::validate)]
pub(crate) struct StringResource {
    /// The text, which is also the resource's name.
    #[element(alias = "name")]
    value: Option<String>,
    /// The encoding of its bytes.
    encoding: Option<Charset>,
    /// The text, in place of `value`.
    #[element(text)]
    text: String,
    #[element(node)]
    node: Arc<Node>,
    #[element(memo)]
    written: Memo<OnceLock<Arc<str>>>,
}

impl StringResource {
    /// The text inside, if any is written. It may have expanded to nothing.
    fn nested_text(&self) -> Option<&str> {
        (!self.node.text.is_empty()).then_some(&self.text)
    }

    fn validate(&self) -> Result<()> {
        if self.value.is_some() && self.nested_text().is_some() {
            return Err(immutable().with_help("give a `value` or nested text, not both".to_owned()));
        }
        Ok(())
    }
}

impl SingleResource for StringResource {
    fn resource(&self, _: &Context) -> Result<Resource> {
        let given = self.value.as_deref().or(self.nested_text());
        let value = given.map(Arc::from).or_else(|| self.written.get().cloned());
        let name = value.as_deref().unwrap_or_default().to_owned();
        Ok(Resource::new(
            name,
            Arc::new(Text {
                value,
                charset: self.encoding.unwrap_or(Charset::UTF_8),
                home: Home::String(self.written.clone()),
            }),
        ))
    }
}

/// The value of a property.
#[derive(Element)]
pub(crate) struct PropertyResource {
    /// The name of the property.
    name: String,
}

impl SingleResource for PropertyResource {
    fn resource(&self, build: &Context) -> Result<Resource> {
        let value = build.value(&self.name)?;
        if let Some(Value::Object(object)) = &value
            && object.definition().plays::<dyn SingleResource>(build)
        {
            let inner = object.bind_role::<dyn SingleResource>(build)?.resource(build)?;
            return Ok(inner.renamed(self.name.clone()));
        }
        let value = value.map(|value| value.to_text(build)).transpose()?;
        Ok(Resource::from_property(self.name.clone(), value))
    }
}

/// The property may hold another resource, of any kind.
impl HasEffects for PropertyResource {
    fn effects(&self, build: &Context) -> Effects {
        match build.value(&self.name) {
            Ok(Some(Value::Object(_))) => Effects::unknown(),
            _ => Effects::none(),
        }
    }
}

impl Resource {
    /// A `<string>`, which is its own name.
    pub fn from_text(text: String) -> Self {
        let value = Some(text.as_str().into());
        Self::new(
            text,
            Arc::new(Text { value, charset: Charset::UTF_8, home: Home::String(Memo::default()) }),
        )
    }

    pub(crate) fn from_property(name: String, value: Option<Arc<str>>) -> Self {
        Self::new(
            name.clone(),
            Arc::new(Text { value, charset: Charset::default(), home: Home::Property(name) }),
        )
    }

    /// Whether it stands for a property that is not set.
    pub fn is_unset_property(&self) -> bool {
        self.content::<Text>()
            .is_some_and(|it| it.value.is_none() && matches!(it.home, Home::Property(_)))
    }

    /// The text of a `<string>` or a property that has one.
    pub fn text(&self) -> Option<&str> {
        self.content::<Text>()?.value.as_deref()
    }
}

struct Text {
    value: Option<Arc<str>>,
    charset: Charset,
    home: Home,
}

/// Where written text goes.
#[derive(Clone)]
enum Home {
    String(Memo<OnceLock<Arc<str>>>),
    Property(String),
}

impl Content for Text {
    fn stat(&self) -> Option<Stat> {
        // Ant counts the characters as Java does, not the bytes.
        let size = self.value.as_ref()?.encode_utf16().count() as u64;
        Some(Stat { size: Some(size), ..Stat::default() })
    }

    fn kind(&self) -> &'static str {
        self.element()
    }

    fn charset(&self) -> Option<Charset> {
        matches!(self.home, Home::String(_)).then_some(self.charset)
    }

    fn open(&self, _: &Context) -> Result<Reader> {
        match (&self.value, &self.home) {
            (Some(value), _) => Ok(Box::new(Cursor::new(self.charset.encode(value)))),
            (None, Home::Property(_)) => Ok(Box::new(io::empty())),
            (None, Home::String(_)) => bail!("unset string value"),
        }
    }

    fn create(&self, _append: bool, build: &Context) -> Result<Box<dyn Write + Send>> {
        if self.value.is_some() {
            return Err(immutable());
        }
        Ok(Box::new(TextWriter {
            bytes: Vec::new(),
            charset: self.charset,
            home: self.home.clone(),
            build: build.clone(),
        }))
    }

    fn write_effects(&self) -> Effects {
        match &self.home {
            Home::String(_) => Effects::none(),
            Home::Property(name) => Effects::none().sets(name),
        }
    }

    fn element(&self) -> &'static str {
        match self.home {
            Home::String(_) => "string",
            Home::Property(_) => "propertyresource",
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.value.as_deref().unwrap_or("null"))
    }
}

fn immutable() -> Error {
    Error::new("org.apache.tools.ant.types.resources.ImmutableResourceException")
        .with_help("a string or a property gets its value only once".to_owned())
}

struct TextWriter {
    bytes: Vec<u8>,
    charset: Charset,
    home: Home,
    build: Context,
}

impl Write for TextWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let text = self.charset.decode(&self.bytes);
        match &self.home {
            Home::String(written) => drop(written.set(text.into())),
            Home::Property(name) => self.build.set_property(name, text)?,
        }
        Ok(())
    }
}
