//! `<genkey>`: makes a key in a key store.

use rant_engine::{Context, Effects, Element, Result, Task, bail};
use rant_types::process::Execution;

use super::{default_key_store, jdk_tool, option, run, with_password};

/// Makes a key and a self-signed certificate in a key store.
#[derive(Element)]
pub(super) struct GenKey {
    /// The name of the key.
    #[element(missing = "alias attribute must be set")]
    alias: String,
    /// The password of the key store, at least six characters long.
    #[element(missing = "storepass attribute must be set")]
    store_pass: String,
    /// The file of the key store.
    key_store: Option<String>,
    /// The kind of the key store.
    store_type: Option<String>,
    /// The password of the key, if it is to have its own.
    key_pass: Option<String>,
    /// The algorithm of the certificate's signature.
    sig_alg: Option<String>,
    /// The algorithm of the key.
    key_alg: Option<String>,
    /// The size of the key, in bits.
    key_size: Option<i32>,
    /// For how many days the certificate is valid.
    validity: Option<i32>,
    /// The owner's distinguished name.
    #[element(name = "dname")]
    owner: Option<String>,
    /// The owner's alternative name.
    sa_name: Option<String>,
    /// Whether `keytool` says more.
    verbose: bool,
    /// The owner's distinguished name, part by part.
    #[element(child)]
    dname: Option<DistinguishedName>,
}

/// A distinguished name.
#[derive(Element)]
struct DistinguishedName {
    /// One of its parts.
    #[element(child)]
    param: Vec<Part>,
}

/// A part of a distinguished name.
#[derive(Element)]
struct Part {
    /// Which part it is, such as `CN`.
    name: String,
    /// Its value.
    value: String,
}

impl Task for GenKey {
    fn effects(&self, build: &Context) -> Effects {
        let store = match &self.key_store {
            Some(name) => Some(build.resolve(name)),
            None => default_key_store(build),
        };
        Effects::none().runs_tool("keytool").writes(store)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let positive = |number: Option<i32>| number.filter(|&it| it > 0).map(|it| it.to_string());
        let tool = Execution::new(jdk_tool("keytool", build)?)
            .args(["-genkey", "-alias", &self.alias, "-dname", &self.owner()?])
            .args(self.verbose.then_some("-v"))
            .args(option("-keystore", &self.key_store))
            .args(option("-storetype", &self.store_type))
            .args(option("-sigalg", &self.sig_alg))
            .args(option("-keyalg", &self.key_alg))
            .args(option("-keysize", &positive(self.key_size)))
            .args(option("-validity", &positive(self.validity)))
            .args(option("-ext", &self.sa_name.as_ref().map(|name| format!("san={name}"))));
        let tool = with_password(tool, "storepass", Some(&self.store_pass));
        let tool =
            with_password(tool, "keypass", self.key_pass.as_ref().or(Some(&self.store_pass)));
        build.info(format_args!("Generating Key for {}", self.alias));
        run(&tool, "genkey", |_| {}, build)
    }
}

impl GenKey {
    fn owner(&self) -> Result<String> {
        let spell = |part: &Part| format!("{}={}", part.name, part.value).replace(',', "\\,");
        match (&self.owner, &self.dname) {
            (Some(name), None) => Ok(name.clone()),
            (None, Some(name)) => Ok(name.param.iter().map(spell).collect::<Vec<_>>().join(", ")),
            (None, None) => bail!("dname must be set"),
            _ => bail!("It is not possible to specify dname  both as attribute and element."),
        }
    }
}
