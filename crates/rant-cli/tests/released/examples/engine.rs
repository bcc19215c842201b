{
use rant_engine::{Context, Element, Engine, Registry, Result, Task};

/// Sets a property to the length of a text.
#[derive(Element)]
struct Count {
    /// The text to measure.
    text: String,
    /// The property to set.
    property: String,
}

impl Task for Count {
    fn run(&self, build: &Context) -> Result<()> {
        build.set_property(&self.property, self.text.len().to_string())
    }
}

let mut registry = Registry::default();
registry.task::<Count>("count");

let folder = tempfile::tempdir()?;
let file = folder.path().join("build.xml");
std::fs::write(&file, r#"<project default="all">
  <target name="all"><count text="${word}" property="letters"/></target>
</project>"#)?;

let build = Engine::new(registry).start();
build.set_user_property("word", "four");
build.run(&file, &[])?;
assert_eq!(build.property("letters")?.as_deref(), Some("4"));
Ok::<(), Box<dyn std::error::Error>>(())
}
