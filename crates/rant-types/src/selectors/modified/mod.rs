//! `<modified>`: selects what has changed since the last time.

mod cache;
mod fingerprint;

use std::path::PathBuf;
use std::sync::OnceLock;

use rant_engine::{Choice, Context, Effects, Element, Error, HasEffects, Result, bail, is_true};
use rayon::prelude::*;

use self::cache::Cache;
use self::fingerprint::{Algorithm, Fingerprint};
use super::ResourceSelector;
use crate::resource::Resource;

/// Selects files whose fingerprint differs from the one that a cache file remembers.
#[derive(Element)]
#[element(overrides_refid)]
pub(super) struct Modified {
    /// What serves as the fingerprint.
    #[element(default = "digest")]
    algorithm: Algorithm,
    /// Where the fingerprints are kept.
    #[element(default = "propertyfile")]
    cache: CacheKind,
    /// How fingerprints are compared.
    #[element(default = "equal")]
    comparator: ComparatorKind,
    /// Whether to remember the new fingerprints.
    #[element(default = "true")]
    update: bool,
    /// Whether to write the cache when the task ends, and not as soon as the files are tested.
    #[element(default = "true")]
    delay_update: bool,
    /// Whether directories are selected.
    #[element(default = "true")]
    sel_dirs: bool,
    /// Whether resources that cannot be read are selected.
    #[element(default = "true")]
    sel_res: bool,
    /// Sets one of the attributes, `cache.cachefile` or `algorithm.algorithm`.
    #[element(child)]
    param: Vec<Param>,
    #[element(skip)]
    ready: OnceLock<Result<Ready>>,
}

#[derive(Choice, Clone, Copy)]
enum CacheKind {
    PropertyFile,
}

#[derive(Choice, Clone, Copy)]
enum ComparatorKind {
    Equal,
    Rule,
}

/// A setting of the selector.
#[derive(Element)]
struct Param {
    /// What to set.
    name: String,
    /// The value.
    value: String,
}

/// The selector with its parameters applied.
struct Ready {
    fingerprint: Fingerprint,
    cache: Cache,
    update: bool,
    delay_update: bool,
    selects_dirs: bool,
}

impl Modified {
    fn last_param(&self, name: &str) -> Option<&str> {
        self.param.iter().rfind(|it| it.name == name).map(|it| it.value.as_str())
    }

    fn cache_file(&self, build: &Context) -> PathBuf {
        build.resolve(self.last_param("cache.cachefile").unwrap_or("cache.properties"))
    }

    fn prepare(&self, build: &Context) -> Result<Ready> {
        let Self { mut algorithm, mut cache, mut comparator, .. } = *self;
        let Self { mut update, mut delay_update, sel_dirs: mut selects_dirs, .. } = *self;
        let mut variant = None;
        for Param { name, value } in &self.param {
            match name.as_str() {
                "algorithm" => algorithm = choose(value)?,
                "cache" => cache = choose(value)?,
                "comparator" => comparator = choose(value)?,
                "update" => update = is_true(value),
                "delayupdate" => delay_update = is_true(value),
                "seldirs" => selects_dirs = is_true(value),
                "algorithm.algorithm" => variant = Some(value.as_str()),
                "cache.cachefile" => {}
                _ => bail!("Invalid parameter {name}"),
            }
        }
        let cache = match (cache, comparator) {
            (CacheKind::PropertyFile, ComparatorKind::Equal) => {
                Cache::load(self.cache_file(build), build)?
            }
            (_, ComparatorKind::Rule) => bail!("RuleBasedCollator not yet supported."),
        };
        let fingerprint = Fingerprint::new(algorithm, variant)?;
        Ok(Ready { fingerprint, cache, update, delay_update, selects_dirs })
    }
}

fn choose<T: Choice>(word: &str) -> Result<T> {
    T::from_word(word)
        .ok_or_else(|| Error::new(format_args!("{word} is not a legal value for this attribute")))
}

impl ResourceSelector for Modified {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        let mut alone = vec![resource.clone()];
        self.retain(&mut alone, build)?;
        Ok(!alone.is_empty())
    }

    fn retain(&self, resources: &mut Vec<Resource>, build: &Context) -> Result<()> {
        let ready =
            self.ready.get_or_init(|| self.prepare(build)).as_ref().map_err(Error::clone)?;
        let mut fingerprints = ready.fingerprints(resources, build).into_iter();
        resources.retain(|resource| match fingerprints.next().flatten() {
            Some(fingerprint) => ready.has_changed(resource, fingerprint),
            None if resource.is_dir() => ready.selects_dirs,
            None => resource.file().is_some() || self.sel_res,
        });
        if ready.delay_update { Ok(()) } else { ready.cache.save() }
    }
}

impl HasEffects for Modified {
    fn effects(&self, build: &Context) -> Effects {
        let (file, updates) =
            (self.cache_file(build), self.last_param("update").map_or(self.update, is_true));
        if updates { Effects::none().writes(file) } else { Effects::none().reads(file) }
    }
}

impl Ready {
    /// The fingerprint of each resource that can be read. Files are read on all cores.
    fn fingerprints(&self, resources: &[Resource], build: &Context) -> Vec<Option<String>> {
        let of = |it: &Resource| (!it.is_dir()).then(|| self.fingerprint.of(it, build).ok())?;
        if resources.len() > 1 && resources.iter().all(|it| it.file().is_some()) {
            resources.par_iter().map(of).collect()
        } else {
            resources.iter().map(of).collect()
        }
    }

    fn has_changed(&self, resource: &Resource, fingerprint: String) -> bool {
        let key = resource.to_string();
        let has_changed = !self.cache.holds(&key, &fingerprint);
        if has_changed && self.update {
            self.cache.put(key, fingerprint);
        }
        has_changed
    }
}
