//! The selectors that combine others, once for each family.

use std::sync::Arc;

use rant_engine::{Context, Element, Gate, Registry, Result, bail};

use super::{FileSelector, ResourceSelector, narrow};
use crate::fallible::{try_all, try_any};
use crate::resource::Resource;

macro_rules! family {
    ($module:ident: $role:ident, selects_without_votes = $without_votes:literal $(, $option:ident)?) => {
        mod $module {
            use super::*;

            /// Selects what all of the nested selectors select.
            #[derive(Element)]
            #[element($($option)?)]
            struct And {
                /// The selectors.
                #[element(nested)]
                selectors: Vec<Arc<dyn $role>>,
            }

            impl $role for And {
                fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
                    try_all(&self.selectors, |it| it.selects(resource, build))
                }

                fn retain(&self, resources: &mut Vec<Resource>, build: &Context) -> Result<()> {
                    narrow(resources, &self.selectors, |it, all| it.retain(all, build))
                }
            }

            /// Selects what any of the nested selectors selects.
            #[derive(Element)]
            #[element($($option)?)]
            struct Or {
                /// The selectors.
                #[element(nested)]
                selectors: Vec<Arc<dyn $role>>,
            }

            impl $role for Or {
                fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
                    try_any(&self.selectors, |it| it.selects(resource, build))
                }
            }

            /// Selects what none of the nested selectors selects.
            #[derive(Element)]
            #[element($($option)?)]
            struct NoneOf {
                #[element(flatten)]
                any: Or,
            }

            impl $role for NoneOf {
                fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
                    Ok(!self.any.selects(resource, build)?)
                }
            }

            /// Selects what the nested selector does not.
            #[derive(Element)]
            #[element($($option)?)]
            struct Not {
                /// The one selector.
                #[element(nested)]
                selectors: Vec<Arc<dyn $role>>,
            }

            impl $role for Not {
                fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
                    if self.selectors.len() != 1 {
                        bail!("One and only one selector is allowed within the <not> tag");
                    }
                    Ok(!try_all(&self.selectors, |it| it.selects(resource, build))?)
                }
            }

            /// Selects what most of the nested selectors select.
            #[derive(Element)]
            #[element($($option)?)]
            struct Majority {
                /// Whether half of them are enough.
                #[element(default = "true", beside_refid = Counts)]
                allow_tie: bool,
                /// The selectors.
                #[element(nested)]
                selectors: Vec<Arc<dyn $role>>,
            }

            impl $role for Majority {
                fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
                    let mut lead = 0;
                    for selector in &self.selectors {
                        let vote = rant_engine::with_stack(|| selector.selects(resource, build))?;
                        lead += if vote { 1 } else { -1 };
                    }
                    let is_tie = lead == 0 && ($without_votes || !self.selectors.is_empty());
                    Ok(lead > 0 || is_tie && self.allow_tie)
                }
            }

            pub(super) fn register(registry: &mut Registry) {
                registry.component::<And>("and").plays::<dyn $role>();
                registry.component::<Majority>("majority").plays::<dyn $role>();
                registry.component::<NoneOf>("none").plays::<dyn $role>();
                registry.component::<Not>("not").plays::<dyn $role>();
                registry.component::<Or>("or").plays::<dyn $role>();
            }
        }
    };
}

family!(files: FileSelector, selects_without_votes = true, overrides_refid);
family!(resources: ResourceSelector, selects_without_votes = false);

/// Gives a selector an id or a condition. If the condition fails, it selects nothing.
#[derive(Element)]
struct Selector {
    #[element(flatten, beside_refid = Counts)]
    gate: Gate,
    /// The one selector. Without it, everything is selected.
    #[element(nested)]
    selectors: Vec<Arc<dyn FileSelector>>,
}

impl Selector {
    fn is_on(&self, build: &Context) -> Result<bool> {
        if self.selectors.len() > 1 {
            bail!("Only one selector is allowed within the <selector> tag");
        }
        self.gate.is_open(build)
    }
}

impl FileSelector for Selector {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        Ok(self.is_on(build)? && try_all(&self.selectors, |it| it.selects(file, build))?)
    }

    fn retain(&self, files: &mut Vec<Resource>, build: &Context) -> Result<()> {
        if !self.is_on(build)? {
            files.clear();
        }
        narrow(files, &self.selectors, |it, files| it.retain(files, build))
    }
}

pub(super) fn register(registry: &mut Registry) {
    files::register(registry);
    resources::register(registry);
    registry.data_type::<Selector>("selector").plays::<dyn FileSelector>();
}
