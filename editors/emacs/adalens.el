;;; adalens.el --- Run adalens in Ada buffers through Eglot  -*- lexical-binding: t -*-

;;; Commentary:

;; Add (load "/path/to/adalens.el") to your init file, after any Ada mode is
;; set up.  The `adalens' command must be on `exec-path'.

;;; Code:

(require 'eglot)

(define-derived-mode adalens-mode prog-mode "Ada"
  "A bare mode for Ada, used when no other is installed."
  (setq-local comment-start "-- ")
  (modify-syntax-entry ?- ". 12")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?\\ ".")
  (setq-local syntax-propertize-function (syntax-propertize-rules ("'\\(\"\\)'" (1 ".")))))

;; Appended, so that an installed Ada mode wins.
(add-to-list 'auto-mode-alist '("\\.ad[abs]\\'" . adalens-mode) t)

(add-to-list 'eglot-server-programs
             '((ada-mode (ada-ts-mode :language-id "ada") (adalens-mode :language-id "ada")) "adalens" "serve"))

(dolist (hook '(ada-mode-hook ada-ts-mode-hook adalens-mode-hook))
  (add-hook hook #'eglot-ensure))

(defun adalens-project (folder)
  "Return the Ada project that holds FOLDER, for sources outside version control."
  (let ((root (locate-dominating-file
               folder
               (lambda (parent)
                 (ignore-errors (directory-files parent nil "\\.gpr\\'\\|\\`alire\\.toml\\'\\|\\`\\.als\\.json\\'"))))))
    (and root (cons 'transient root))))

(add-hook 'project-find-functions #'adalens-project t)

(provide 'adalens)
;;; adalens.el ends here
