-- Copy to ~/.config/nvim/plugin/adalens.lua. The `adalens` command must be on PATH.
-- Settings go in init.lua, such as: vim.g.adalens = { projectFile = "app.gpr" }

-- The nearest folder with a project in it, or else the file's own.
local function root_of(file)
  local own = vim.fn.fnamemodify(file, ":p:h")
  local folder, below = own, nil
  while folder ~= below do
    for _, name in ipairs(vim.fn.isdirectory(folder) == 1 and vim.fn.readdir(folder) or {}) do
      if name == ".als.json" or name == "alire.toml" or name == ".git" or name:match("%.gpr$") then
        return folder
      end
    end
    folder, below = vim.fn.fnamemodify(folder, ":h"), folder
  end
  return own
end

local clients = {}

local function start(config, buffer)
  if vim.lsp.start then
    return vim.lsp.start(config)
  end
  -- Neovim 0.7 leaves it to us to share one server among a project's files.
  local root = config.root_dir
  if not (clients[root] and vim.lsp.get_client_by_id(clients[root])) then
    clients[root] = vim.lsp.start_client(config)
  end
  vim.lsp.buf_attach_client(buffer, clients[root])
end

vim.api.nvim_create_autocmd("FileType", {
  group = vim.api.nvim_create_augroup("adalens", {}),
  pattern = "ada",
  callback = function(event)
    if event.file:match("%.gpr$") then
      return -- Neovim gives project files the type "ada" too.
    elseif vim.fn.executable("adalens") == 0 then
      return vim.notify("adalens is not on PATH", vim.log.levels.WARN)
    end
    -- In place of the one from Neovim's Ada plugin, which needs a tags file.
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    start({
      name = "adalens",
      cmd = { "adalens", "serve" },
      root_dir = root_of(event.file),
      init_options = vim.g.adalens,
      settings = { adalens = vim.g.adalens or vim.empty_dict() },
    }, event.buf)
  end,
})
