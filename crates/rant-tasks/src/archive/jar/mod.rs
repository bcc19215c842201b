//! `<jar>`, and what `<war>` and `<ear>` share with it.

mod index;
mod manifests;
mod service;

use rant_engine::{Context, Effects, Element, Error, Nested, Result, Task};
use rant_types::archive::zip::Zip64Mode;
use rant_types::archive::{Contents, ZipFileSet};
use rant_types::collections::Collection;
use rant_types::manifest::{MANIFEST_NAME, Manifest};
use rant_types::resource::Resource;

use self::index::{INDEX_NAME, Indexing};
use self::manifests::Manifests;
use self::service::Service;
use super::zip::{Job, Plan, WhenEmpty, ZipOptions};

/// Packs files and a manifest into a jar, unless it is up to date.
#[derive(Element)]
pub(super) struct Jar {
    #[element(flatten)]
    options: JarOptions,
    /// What to pack.
    #[element(nested)]
    sources: Vec<JarSource>,
}

#[derive(Nested)]
#[expect(clippy::large_enum_variant, reason = "a task has only a few sources")]
pub(super) enum JarSource {
    /// Files for `META-INF`.
    MetaInf(ZipFileSet),
    /// What to pack.
    #[element(nested)]
    Collection(Collection),
}

#[derive(Element)]
pub(super) struct JarOptions {
    #[element(flatten)]
    zip: ZipOptions,
    #[element(flatten)]
    manifests: Manifests,
    #[element(flatten)]
    indexing: Indexing,
    /// A service that the jar provides, for `META-INF/services`.
    #[element(child, name = "service")]
    services: Vec<Service>,
    /// What to do if there is nothing to pack but the manifest and services.
    #[element(default = "create")]
    when_manifest_only: WhenEmpty,
    /// Only earns a warning, because a jar always has a manifest.
    when_empty: Option<WhenEmpty>,
    /// When to use the extensions that allow more than 4 GiB and 65,535 entries.
    #[element(default = "never")]
    zip64_mode: Zip64Mode,
}

/// The rules about a deployment descriptor, by which the kinds of jar differ.
pub(super) trait Descriptor {
    /// What the log calls the archive.
    const KIND: &'static str;

    /// Whether a file may go into the archive as `name`.
    fn admits(&mut self, name: &str, file: &Resource, build: &Context) -> bool;

    /// Fails if a new archive with the files admitted so far would not do.
    fn check(&self) -> Result<()>;
}

struct NoDescriptor;

impl Descriptor for NoDescriptor {
    const KIND: &'static str = "jar";

    fn admits(&mut self, _: &str, _: &Resource, _: &Context) -> bool {
        true
    }

    fn check(&self) -> Result<()> {
        Ok(())
    }
}

impl Task for Jar {
    fn effects(&self, _: &Context) -> Effects {
        self.options.effects()
    }

    fn warnings(&self, build: &Context) -> Vec<Error> {
        self.options.warnings(self.sources.iter().map(|it| it.contents(build)), build)
    }

    fn run(&self, build: &Context) -> Result<()> {
        self.options.run(self.sources.iter().map(|it| it.contents(build)), NoDescriptor, build)
    }
}

impl JarSource {
    pub(super) fn contents(&self, build: &Context) -> Result<Contents> {
        match self {
            Self::MetaInf(set) => set.contents_in("META-INF/", build),
            Self::Collection(collection) => Contents::of(&**collection, build),
        }
    }
}

impl JarOptions {
    pub(super) fn effects(&self) -> Effects {
        self.zip.effects()
    }

    pub(super) fn warnings(
        &self,
        sources: impl Iterator<Item = Result<Contents>>,
        build: &Context,
    ) -> Vec<Error> {
        self.zip.warnings(sources, build)
    }

    pub(super) fn run<D: Descriptor>(
        &self,
        sources: impl Iterator<Item = Result<Contents>>,
        descriptor: D,
        build: &Context,
    ) -> Result<()> {
        if self.when_empty.is_some() {
            build.warn("JARs are never empty, they contain at least a manifest file");
        }
        let inline = self.manifests.inline()?;
        let job = Job::new(D::KIND, &self.zip, sources, build)?;
        self.refresh(job, inline.as_ref(), descriptor, build)?;
        self.manifests.check_versioning(inline.as_ref(), build)
    }

    fn refresh(
        &self,
        mut job: Job<'_>,
        inline: Option<&Manifest>,
        mut descriptor: impl Descriptor,
        build: &Context,
    ) -> Result<()> {
        let old = job.exists.then(|| manifests::read_old(job.dest, build)).flatten();
        let merged =
            self.manifests.merge(old.as_ref().filter(|_| job.updates), inline, &job, build);
        let has_changed = job.exists
            && match (&old, &merged) {
                (Some(old), Ok(new)) if !new.says_the_same_as(old) => {
                    build.verbose("Updating jar since jar manifest has changed");
                    true
                }
                (Some(_), Ok(_)) => self.indexing.is_missing_from(job.dest, build),
                _ => true,
            };

        let is_empty = job.is_empty();
        if is_empty
            && !(has_changed && job.updates)
            && !job.goes_on_when_empty(self.when_manifest_only)?
        {
            // Ant says it twice.
            return job.goes_on_when_empty(self.when_manifest_only).map(drop);
        }
        // Only an update needs to know which sources have changed when something else has.
        let has_changed_sources = (job.updates || !has_changed) && job.find_changes()?;
        if !has_changed && !has_changed_sources {
            return Ok(());
        }
        if is_empty && !job.exists {
            build.info(format_args!("Building MANIFEST-only jar: {}", job.dest.display()));
        } else {
            job.announce();
        }

        let manifest = merged.map_err(|fault| fault.reported(build))?;
        let sources = job.take_sources();
        let mut plan = Plan::new(&job);
        self.add_preamble(&mut plan, &manifest, build)?;
        plan.add_all(sources, &mut |name, file| {
            !self.is_generated(name, job.kind, build) && descriptor.admits(name, file, build)
        })?;
        if let Some(index) = self.indexing.text(job.dest, plan.names(), &manifest, build)? {
            plan.add_text(INDEX_NAME, index)?;
        }
        if !job.updates {
            descriptor.check()?;
        }
        plan.write(self.zip64_mode)
    }

    fn add_preamble(
        &self,
        plan: &mut Plan<'_>,
        manifest: &Manifest,
        build: &Context,
    ) -> Result<()> {
        for warning in manifest.warnings() {
            build.warn(format_args!("Manifest warning: {warning}"));
        }
        plan.add_meta_inf();
        plan.add_text(MANIFEST_NAME, self.manifests.text_of(manifest)?)?;
        self.services.iter().try_for_each(|service| plan.add_text(&service.name(), service.text()))
    }

    /// Whether the task writes its own file of this name.
    fn is_generated(&self, name: &str, kind: &str, build: &Context) -> bool {
        let is_index = self.indexing.index && name.eq_ignore_ascii_case(INDEX_NAME);
        if is_index {
            build.warn(format_args!(
                "Warning: selected {kind} files include a {INDEX_NAME} which will be replaced by a \
                 newly generated one."
            ));
        }
        is_index || name.eq_ignore_ascii_case(MANIFEST_NAME)
    }
}
