//! The options of the build cache.

use clap::Args;

#[derive(Args)]
pub(crate) struct CacheArgs {
    /// Restore the results of tasks whose inputs were seen before
    #[arg(long)]
    pub(crate) cache: bool,
    /// Run every task anyway, and report each result that would have been restored wrongly
    #[arg(long)]
    pub(crate) cache_verify: bool,
}
