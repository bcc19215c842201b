-- Edits build.xml as a user would, and prints what the server makes of it.

local function await(what, condition)
  assert(vim.wait(60000, condition, 10), 'no ' .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'tx', false)
end

local function say(format, ...)
  io.write(format:format(...), '\n')
end

vim.cmd.edit('build.xml')
await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
for _, it in ipairs(vim.diagnostic.get(0)) do
  local text = vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})[1]
  say('diagnostic: line %d, at "%s": %s', it.lnum + 1, text, it.message)
end

-- The menu of CTRL-X CTRL-O opens only while Neovim waits for a key, so this asks for its items.
press('/gret<CR>cwgr<Esc>l')
local client = vim.lsp.get_clients({ name = 'rant' })[1]
local cursor = vim.lsp.util.make_position_params(0, client.offset_encoding)
local items = client:request_sync('textDocument/completion', cursor, 60000).result
for _, item in ipairs(items) do
  say('completion: %s', item.label)
end
vim.lsp.util.apply_text_edits({ items[1].textEdit }, vim.fn.bufnr(), client.offset_encoding)
await('end of the diagnostic', function() return #vim.diagnostic.get(0) == 0 end)
say('completed: %s', vim.trim(vim.fn.getline('.')))
vim.cmd('silent write')

press('gg/who<CR>')
vim.lsp.buf.definition()
await('definition', function() return vim.fn.expand('%:t') ~= 'build.xml' end)
say('definition: %s:%d', vim.fn.expand('%:t'), vim.fn.line('.'))

vim.cmd.buffer('build.xml')
await('code lens', function() return #vim.lsp.codelens.get({ bufnr = 0 }) > 0 end)
press('gg/name="greet<CR>grx')
await('terminal', function() return vim.bo.buftype == 'terminal' end)
say('run: exit status %d', vim.fn.jobwait({ vim.bo.channel }, 60000)[1])
