-- Works on the open translation as a user would, saves, and writes what it saw to seen.json.
local seen = {}
local buffer = vim.api.nvim_get_current_buf()

local function wait(what, is_so)
  assert(vim.wait(120000, is_so, 10), 'Neovim never got ' .. what)
end

--- Puts the cursor on the last character of the last such text.
local function go_to(text)
  vim.api.nvim_set_current_buf(buffer)
  vim.cmd('normal! G$')
  assert(vim.fn.search('\\V' .. text, 'bce') > 0, 'The buffer has no ' .. text)
end

local function findings()
  return vim.tbl_map(function(found)
    local text = vim.api.nvim_buf_get_text(buffer, found.lnum, found.col, found.end_lnum, found.end_col, {})
    return found.code .. ' ' .. table.concat(text, '\n')
  end, vim.diagnostic.get(buffer))
end

local function wait_for_findings(are_any)
  wait('its findings', function() return (#findings() > 0) == are_any end)
  return findings()
end

local function work()
  seen.opened = wait_for_findings(true)

  go_to('{name')
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  wait_for_findings(false)

  go_to('{$guest}')
  vim.bo.indentkeys = ''
  vim.cmd('normal! a {$g')
  seen.typed = wait_for_findings(true)
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  params.position.character = params.position.character + 1
  local _, response = next(vim.lsp.buf_request_sync(buffer, 'textDocument/completion', params, 120000))
  seen.offered = vim.tbl_map(function(item) return item.label end, response.result)
  vim.lsp.util.apply_text_edits({ response.result[1].textEdit }, buffer, 'utf-16')
  wait_for_findings(false)

  go_to('{$name')
  vim.lsp.buf.hover()
  wait('a hover', function() return #vim.api.nvim_list_wins() > 1 end)
  local float = vim.api.nvim_list_wins()[2]
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, true), '\n')
  vim.api.nvim_win_close(float, true)

  vim.lsp.buf.definition()
  wait('a definition', function() return vim.api.nvim_get_current_buf() ~= buffer end)
  seen.definition = { vim.fn.expand('%:.'), vim.api.nvim_get_current_line():sub(vim.fn.col('.')):sub(1, 5) }

  go_to('{$name')
  vim.lsp.buf.rename('who')
  wait('a rename', function() return vim.fn.search('\\V{$who}', 'nw') > 0 end)
  vim.cmd('silent wall')
end

local _, failure = pcall(work)
seen.failure = failure
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
vim.cmd('qall!')
