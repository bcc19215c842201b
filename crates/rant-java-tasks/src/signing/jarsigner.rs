//! What `<signjar>` and `<verifyjar>` share.

use std::path::PathBuf;

use rant_engine::{Context, Effects, Element, Result, bail, paths};
use rant_types::collections::{FileSet, Path, ResourceCollection};
use rant_types::http::url;
use rant_types::process::{Arg, EnvVar, Execution, all_args};
use rant_types::resource::{Resource, url_effects};

use super::{default_key_store, jdk_tool, option, with_password};

/// The jars, the key store and the settings of `jarsigner`.
#[derive(Element)]
pub(super) struct JarSigner {
    /// The jar.
    pub(super) jar: Option<PathBuf>,
    /// The name of the key.
    pub(super) alias: Option<String>,
    /// The file or URL of the key store.
    key_store: Option<String>,
    /// The kind of the key store.
    store_type: Option<String>,
    /// The password of the key store.
    pub(super) store_pass: Option<String>,
    /// The password of the key, if it has its own.
    key_pass: Option<String>,
    /// Whether `jarsigner` says more.
    verbose: bool,
    /// Whether its serious warnings are errors.
    strict: bool,
    /// The most memory that it may use, such as `128m`.
    max_memory: Option<String>,
    /// A program to run in place of the JDK's `jarsigner`.
    executable: Option<String>,
    /// The name of a cryptographic provider.
    provider_name: Option<String>,
    /// The class of a cryptographic provider.
    provider_class: Option<String>,
    /// The argument for that class.
    provider_arg: Option<String>,
    /// More jars.
    #[element(child)]
    path: Vec<Path>,
    /// More jars.
    #[element(child)]
    fileset: Vec<FileSet>,
    /// A system property for `jarsigner`.
    #[element(child)]
    sys_property: Vec<EnvVar>,
    /// An argument for `jarsigner`.
    #[element(child)]
    arg: Vec<Arg>,
}

impl JarSigner {
    pub(super) fn effects(&self, build: &Context) -> Effects {
        let store = match &self.key_store {
            Some(address) if url::scheme(address).is_some() => url_effects(address),
            Some(name) => Effects::none().reads(build.resolve(name)),
            None => Effects::none().reads(default_key_store(build)),
        };
        store.runs_tool(self.executable.as_deref().unwrap_or("jarsigner")).reads_inputs()
    }

    pub(super) fn has_nested_jars(&self) -> bool {
        !self.path.is_empty() || !self.fileset.is_empty()
    }

    pub(super) fn require_jars(&self) -> Result<()> {
        if self.jar.is_none() && !self.has_nested_jars() {
            bail!("jar must be set through jar attribute or nested filesets");
        }
        Ok(())
    }

    pub(super) fn nested_jars(&self, build: &Context) -> Result<Vec<Resource>> {
        let mut jars = Path::concat(self.path.iter().cloned()).resources(build)?;
        for set in &self.fileset {
            jars.extend(set.resources(build)?);
        }
        Ok(jars)
    }

    /// `jarsigner` with these settings.
    pub(super) fn tool(&self, build: &Context) -> Result<Execution> {
        let program = self.executable.clone().map_or_else(|| jdk_tool("jarsigner", build), Ok)?;
        let properties: Vec<_> =
            self.sys_property.iter().map(|it| it.pair(build)).collect::<Result<_>>()?;
        let key_store = self.key_store.as_ref().map(|name| match build.resolve(name) {
            file if file.exists() => paths::to_text(&file).into_owned(),
            _ => name.clone(),
        });
        if self.provider_class.is_none() && self.provider_arg.is_some() {
            build.warn("Ignoring providerArg as providerClass has not been set");
        }
        let tool = Execution::new(program)
            .args(self.max_memory.iter().map(|size| format!("-J-Xmx{size}")))
            .args(self.verbose.then_some("-verbose"))
            .args(self.strict.then_some("-strict"))
            .args(properties.iter().map(|(name, value)| format!("-J-D{name}={value}")))
            .args(all_args(&self.arg, build)?)
            .args(option("-keystore", &key_store))
            .args(option("-storetype", &self.store_type))
            .args(option("-providerName", &self.provider_name))
            .args(option("-providerClass", &self.provider_class))
            .args(option(
                "-providerArg",
                &self.provider_class.as_ref().and(self.provider_arg.clone()),
            ));
        let tool = with_password(tool, "storepass", self.store_pass.as_ref());
        Ok(with_password(tool, "keypass", self.key_pass.as_ref()))
    }
}
