//! `<verifyjar>`: checks the signatures of jars.

use rant_engine::{Context, Effect, Effects, Element, Result, Task, bail};
use rant_types::resource::Resource;

use super::jarsigner::JarSigner;
use super::run;

/// Fails unless jars are signed and unchanged since.
#[derive(Element)]
pub(super) struct VerifyJar {
    #[element(flatten)]
    signer: JarSigner,
    /// Whether the certificates are shown.
    certificates: bool,
}

impl Task for VerifyJar {
    fn effects(&self, build: &Context) -> Effects {
        self.signer.effects(build).with(Effect::Fails)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.signer.require_jars()?;
        let mut jars = self.signer.nested_jars(build)?;
        match self.signer.jar.clone().map(Resource::from_file) {
            Some(jar) if !jar.exists() => {
                build.remark(format_args!("{jar} does not exist, so it was not verified"));
            }
            jar => jars.extend(jar),
        }
        jars.iter().try_for_each(|jar| self.verify(jar, build))
    }
}

impl VerifyJar {
    fn verify(&self, jar: &Resource, build: &Context) -> Result<()> {
        if !jar.exists() {
            bail!("Not found :{jar}");
        }
        let tool =
            self.signer.tool(build)?.args(["-verify"]).args(self.certificates.then_some("-certs"));
        let tool = tool.args([jar.to_string()]).args(self.signer.alias.clone());
        build.info(format_args!("Verifying JAR: {jar}"));
        // `jarsigner` succeeds on a jar that is not signed at all.
        let mut is_verified = false;
        run(&tool, "jarsigner", |line| is_verified |= line.contains("jar verified."), build)?;
        if !is_verified {
            bail!("Failed to verify {jar}");
        }
        Ok(())
    }
}
