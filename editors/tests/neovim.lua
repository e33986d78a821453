-- Squiggle, hover, quick fix, save, completion, rename and a closed file's error, through Neovim's own commands.
local FIXED = "   if (Temperature < Target and not Door_Open) or Forced then"

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true), "\n")
    end
  end
end

local steps = {}

function steps.squiggle()
  vim.cmd("edit ../sensors/sensors.ads | edit main.adb")
  wait_for("an error", function() return #errors() > 0 end)
  assert(#errors() == 1 and errors()[1].lnum == 10 and errors()[1].source == "adalens", vim.inspect(errors()))
  assert(vim.lsp.get_client_by_id(2) == nil, "the two files do not share one server")
end

function steps.hover()
  vim.api.nvim_win_set_cursor(0, { 6, 28 })
  vim.lsp.buf.hover()
  wait_for("a hover", floating_text)
  assert(floating_text():find("64 * Kilo : Integer = 65_536", 1, true), floating_text())
end

function steps.quick_fix()
  vim.api.nvim_win_set_cursor(0, { 11, errors()[1].col })
  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.lsp.buf.code_action()
  wait_for("the error to go", function() return #errors() == 0 end)
end

function steps.save()
  vim.cmd("silent write")
  assert(vim.fn.readfile("main.adb")[11] == FIXED, vim.fn.readfile("main.adb")[11])
end

function steps.completion()
  -- Insert mode holds this script up, so a timer takes the first suggestion once the menu is there.
  local ticks = 0
  local timer = vim.fn.timer_start(100, function()
    ticks = ticks + 1
    if vim.fn.pumvisible() == 1 or ticks > 600 then
      vim.api.nvim_input("<C-y>;<Esc>")
    end
  end, { ["repeat"] = -1 })
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes("12GoForced := Sensors.<C-x><C-o>", true, true, true), "tx!", false)
  vim.fn.timer_stop(timer)
  assert(vim.fn.getline(13) == "      Forced := Sensors.Door_Open;", vim.fn.getline(13))
end

function steps.rename()
  vim.api.nvim_win_set_cursor(0, { 11, (FIXED:find("Door")) })
  vim.lsp.buf.rename("Is_Ajar")
  wait_for("the new name", function() return vim.fn.getline(11):find("Is_Ajar") end)
  vim.cmd("silent wall")
  assert(vim.fn.readfile("../sensors/sensors.ads")[5]:find("function Is_Ajar"))
end

function steps.closed_file()
  vim.fn.writefile({ "package Alarm is", "   Level : Integer := True;", "end Alarm;" }, "alarm.ads")
  vim.cmd("silent write")
  wait_for("its error", function()
    local found = vim.diagnostic.get()[1]
    return found and vim.api.nvim_buf_get_name(found.bufnr):find("alarm.ads$")
  end)
end

for _, name in ipairs({ "squiggle", "hover", "quick_fix", "save", "completion", "rename", "closed_file" }) do
  steps[name]()
  io.stdout:write("Neovim: ", name, " passed\n")
end
vim.cmd("qall!")
