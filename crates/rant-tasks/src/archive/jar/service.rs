//! `<service>`: a provider-configuration file, as `java.util.ServiceLoader` reads it.

use rant_engine::{Element, Result, bail};

/// A service and the classes that provide it.
#[derive(Element)]
#[element(validate = Self::validate)]
pub(super) struct Service {
    /// The name of the service's interface.
    #[element(missing = "type attribute must be set for service element")]
    r#type: String,
    /// The name of a class that provides it.
    provider: Option<String>,
    /// Another class that provides it.
    #[element(child, name = "provider")]
    providers: Vec<Provider>,
}

/// A class that provides a service.
#[derive(Element)]
struct Provider {
    /// The name of the class.
    #[element(missing = "classname attribute must be set for provider element")]
    class_name: String,
}

impl Service {
    fn validate(&self) -> Result<()> {
        if self.r#type.is_empty() {
            bail!("Invalid empty type classname");
        }
        if self.providers.iter().any(|it| it.class_name.is_empty()) {
            bail!("Invalid empty classname");
        }
        if self.classes().next().is_none() {
            bail!("provider attribute or nested provider element must be set!");
        }
        Ok(())
    }

    fn classes(&self) -> impl Iterator<Item = &str> {
        self.provider
            .iter()
            .chain(self.providers.iter().map(|it| &it.class_name))
            .map(String::as_str)
    }

    pub(super) fn name(&self) -> String {
        format!("META-INF/services/{}", self.r#type)
    }

    pub(super) fn text(&self) -> String {
        self.classes().collect::<Vec<_>>().join("\n")
    }
}
