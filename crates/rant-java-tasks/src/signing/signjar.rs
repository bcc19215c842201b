//! `<signjar>`: signs jars.

use std::path::{Path, PathBuf};

use rant_engine::{At, Context, Effects, Element, Result, Task, bail, paths};
use rant_types::archive::ZipIndex;
use rant_types::freshness::{GRANULARITY, millis};
use rant_types::mappers::Mapping;
use rant_types::resource::Resource;

use super::jarsigner::JarSigner;
use super::{option, run};

/// Signs jars, in place or as copies.
#[derive(Element)]
pub(super) struct SignJar {
    #[element(flatten)]
    signer: JarSigner,
    /// The signed copy of `jar`.
    signed_jar: Option<PathBuf>,
    /// The directory that takes the signed copies.
    dest_dir: Option<PathBuf>,
    /// The name of the signature's files inside the jar, without an extension.
    sig_file: Option<String>,
    /// Whether the signature block holds a copy of the signature file.
    internal_sf: bool,
    /// Whether the digest of the whole manifest is left out.
    sections_only: bool,
    /// Whether a jar that already has this signature is left alone.
    lazy: bool,
    /// Whether jars are signed even if they are up to date.
    force: bool,
    /// Whether a signed jar gets the time of the original.
    preserve_last_modified: bool,
    /// The algorithm of the signature.
    sig_alg: Option<String>,
    /// The algorithm of the digests.
    digest_alg: Option<String>,
    /// The URL of a timestamp authority.
    tsa_url: Option<String>,
    /// The name of a timestamp authority's certificate in the key store.
    tsa_cert: Option<String>,
    /// The proxy through which the authority is reached.
    tsa_proxy_host: Option<String>,
    /// The port of that proxy.
    tsa_proxy_port: Option<String>,
    /// The algorithm of the timestamp's digest.
    tsa_digest_alg: Option<String>,
    #[element(flatten)]
    mapping: Mapping,
}

impl Task for SignJar {
    fn effects(&self, build: &Context) -> Effects {
        // A certificate may name any timestamp authority.
        let authority = self.tsa_url.as_deref().or(self.tsa_cert.as_ref().map(|_| "*"));
        let signer = self.signer.effects(build).connects(authority);
        match (&self.signed_jar, &self.dest_dir) {
            (None, None) => signer.rewrites_inputs(),
            (copy, dir) => {
                signer.writes(copy).writes(dir.as_ref().map(|dir| self.mapping.targets_from(dir)))
            }
        }
    }

    fn run(&self, build: &Context) -> Result<()> {
        let alias = self.checked_alias()?;
        let mut jars = self.signer.nested_jars(build)?;
        jars.extend(self.signer.jar.clone().map(Resource::from_file));
        for jar in &jars {
            let Some(source) = jar.file() else { bail!("{jar} is not a file") };
            let target = match (&self.signed_jar, &self.dest_dir) {
                (Some(signed), _) => signed.clone(),
                (None, None) => source.to_owned(),
                (None, Some(dir)) => match self.mapping.map_resource(jar, build)?.as_slice() {
                    [name] => paths::resolve(dir, name),
                    _ => bail!("Cannot map source file to anything sensible: {jar}"),
                },
            };
            if self.force || !self.is_signed(source, &target, alias, build) {
                self.sign(source, &target, alias, build)?;
            }
        }
        Ok(())
    }
}

impl SignJar {
    fn checked_alias(&self) -> Result<&str> {
        self.signer.require_jars()?;
        let Some(alias) = &self.signer.alias else { bail!("alias attribute must be set") };
        match (&self.signed_jar, &self.dest_dir) {
            _ if self.signer.store_pass.is_none() => bail!("storepass attribute must be set"),
            (Some(_), Some(_)) => bail!("'destdir' and 'signedjar' cannot both be set"),
            (Some(_), None) if self.signer.has_nested_jars() => {
                bail!("You cannot specify the signed JAR when using paths or filesets")
            }
            (_, None) if self.mapping.is_set() => {
                bail!("The destDir attribute is required if a mapper is set")
            }
            _ => Ok(alias),
        }
    }

    fn is_signed(&self, source: &Path, target: &Path, alias: &str, build: &Context) -> bool {
        if source != target {
            let time = |file: &Path| file.metadata().and_then(|it| it.modified()).map(millis).ok();
            return time(source)
                .zip(time(target))
                .is_some_and(|(old, new)| new >= old + GRANULARITY);
        }
        // This is how `jarsigner` names a signature.
        let allowed = |c: char| if c.is_ascii_alphanumeric() || c == '-' { c } else { '_' };
        let name: String =
            self.sig_file.as_deref().unwrap_or(alias).chars().take(8).map(allowed).collect();
        let entry = format!("META-INF/{}.SF", name.to_uppercase());
        self.lazy && ZipIndex::of(source, build).is_ok_and(|jar| jar.entry(&entry).is_some())
    }

    fn sign(&self, source: &Path, target: &Path, alias: &str, build: &Context) -> Result<()> {
        let modified = source.metadata().and_then(|file| file.modified());
        let copy = (source != target).then(|| paths::to_text(target).into_owned());
        let is_secure = self.tsa_url.as_ref().is_some_and(|url| url.starts_with("https"));
        let proxy = |part, value| {
            format!("-J-D{}.proxy{part}={value}", if is_secure { "https" } else { "http" })
        };
        let port = self.tsa_proxy_host.as_ref().and(self.tsa_proxy_port.as_ref());
        let tool = self
            .signer
            .tool(build)?
            .args(option("-sigfile", &self.sig_file))
            .args(option("-signedjar", &copy))
            .args(self.internal_sf.then_some("-internalsf"))
            .args(self.sections_only.then_some("-sectionsonly"))
            .args(option("-sigalg", &self.sig_alg))
            .args(option("-digestalg", &self.digest_alg))
            .args(option("-tsa", &self.tsa_url))
            .args(option("-tsacert", &self.tsa_cert))
            .args(self.tsa_proxy_host.iter().map(|host| proxy("Host", host)))
            .args(port.map(|port| proxy("Port", port)))
            .args(option("-tsadigestalg", &self.tsa_digest_alg))
            .args([&paths::to_text(source), alias]);
        build.info(format_args!(
            "Signing JAR: {} to {} as {alias}",
            source.display(),
            target.display()
        ));
        run(&tool, "jarsigner", |_| {}, build)?;
        if self.preserve_last_modified {
            modified.and_then(|time| build.files().set_modified(target, Some(time))).at(target)?;
        }
        Ok(())
    }
}
