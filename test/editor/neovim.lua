-- Uses the language server as a person does, through Neovim's own commands. `.ci/editor` runs it in an empty project.
local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, false)
end

local function await(what, holds)
  assert(vim.wait(15000, holds, 10), what .. ' did not happen; the buffer is:\n' .. table.concat(lines(), '\n'))
  io.stdout:write('ok: ' .. what .. '\n')
end

local function await_lines(what, expected)
  await(what, function()
    return vim.deep_equal(lines(), expected)
  end)
end

--- Each diagnostic as its rule and the first line that it underlines.
local function await_underlined(what, expected)
  await(what, function()
    local found = vim.tbl_map(function(each)
      local last = each.end_lnum == each.lnum and each.end_col or -1
      return each.code .. ' ' .. (lines()[each.lnum + 1] or ''):sub(each.col + 1, last)
    end, vim.diagnostic.get(0))
    return vim.deep_equal(found, expected)
  end)
end

local function open(name, content)
  vim.fn.writefile(content, name)
  vim.cmd.edit(name)
  await('attach to ' .. name, function()
    return #vim.lsp.get_clients({ bufnr = 0, name = 'ascfix' }) == 1
  end)
end

local function act(line, title)
  vim.api.nvim_win_set_cursor(0, { line, 0 })
  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return action.title:find(title, 1, true) ~= nil
    end,
  })
end

local function main()
  local box = { '```', '┌─────────┐', '│ 窯 🍞   │', '│ Racks   │', '└─────────┘', '```', '' }
  local ragged, aligned = { '| a   | b   |', '| --- | --- |', '| c | d |' }, '| c   | d   |'
  local sound = vim.iter({ box, ragged[1], ragged[2], aligned }):flatten():totable()
  open('page.md', sound)
  local function spoil()
    vim.api.nvim_buf_set_lines(0, 2, 3, false, { '│ 窯 🍞 │' })
    vim.api.nvim_buf_set_lines(0, 9, 10, false, { ragged[3] })
  end
  spoil()
  await_underlined('diagnostics after an edit', { 'box-alignment │', 'table-alignment ' .. ragged[1] })
  assert(vim.diagnostic.get(0)[1].col == #'│ 窯 🍞 ', 'the right wall is underlined')
  act(3, 'Fix box-alignment')
  await_lines('a quick fix', vim.iter({ box, ragged }):flatten():totable())
  spoil()
  act(1, 'Fix all')
  await_lines('fix all', sound)
  spoil()
  vim.lsp.buf.format({ range = { start = { 9, 0 }, ['end'] = { 9, 3 } }, timeout_ms = 15000 })
  await_underlined('range formatting', { 'box-alignment │' })

  open('windows.md', { ragged[1] .. '\r', ragged[2] .. '\r', ragged[3] .. '\r' })
  vim.lsp.buf.format({ timeout_ms = 15000 })
  vim.cmd('silent write')
  assert(vim.fn.readblob('windows.md') == table.concat({ ragged[1], ragged[2], aligned, '' }, '\r\n'), 'CRLF is kept')

  open('sketch.md', { '```', '+------+     +------+', '| Mill | --> | Oven |', '+------+     +------+', '```' })
  act(3, 'to Mermaid')
  local diagram = { '```mermaid', 'flowchart LR', '  mill[Mill]', '  oven[Oven]', '  mill --> oven', '```' }
  await_lines('a drawing becomes Mermaid', diagram)
  act(2, 'ascfix:render')
  await('a marker is added', function()
    return lines()[8] == '<!-- ascfix:render -->'
  end)
  vim.cmd('silent write')
  assert(vim.system({ 'ascfix', '--all', '--check', '--strict', 'sketch.md' }):wait().code == 0, '--check accepts it')

  open('flow.mmd', { 'flowchart LR', '  sow --> reap' })
  vim.lsp.buf.hover()
  await('a hover shows the drawing', function()
    local window = vim.b.lsp_floating_preview
    local shown = window and vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)
    return shown and table.concat(shown):find('│ reap │', 1, true) ~= nil
  end)

  open('list.md', { '* one', '* two' })
  vim.fn.writefile({ 'bullet: "+"' }, '.ascfixrc')
  await_underlined('a new config is noticed', { 'list-bullet *' })
  local message
  vim.lsp.handlers['window/showMessage'] = function(_, params)
    message = params.message
  end
  vim.fn.writefile({ 'bulet: "+"' }, '.ascfixrc')
  await('a wrong config gives a message', function()
    return message ~= nil and message:find('bulet', 1, true) ~= nil
  end)
  vim.fn.writefile({ 'bullet: "-"' }, '.ascfixrc')
  vim.lsp.buf.format({ timeout_ms = 15000 })
  await_lines('the server lives on', { '- one', '- two' })
end

-- Servers attach only once Neovim has started.
vim.schedule(function()
  local passed, failure = xpcall(main, debug.traceback)
  if not passed then
    io.stderr:write(failure .. '\n')
  end
  vim.cmd(passed and 'qall!' or 'cquit')
end)
