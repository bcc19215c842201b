//! `--lsp`: the language server, with the command line's `-D` and `-lib`.

use rant_engine::{At, Result};
use rant_lsp::Settings;

use crate::args::Args;

/// The protocol asks for the status 1 if the client leaves without a shutdown.
pub(crate) fn serve(args: &Args) -> Result<i32> {
    let mut settings = Settings::default();
    let defines = args.build.defines.iter().filter_map(|it| it.split_once('='));
    settings.properties.extend(defines.map(|(name, value)| (name.to_owned(), value.to_owned())));
    settings.lib = args.java.options().lib;
    Ok(i32::from(!rant_lsp::serve(settings).at("the language server")?))
}
