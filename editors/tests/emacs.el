;;; emacs.el --- Squiggle, hover, quick fix and save in Eglot  -*- lexical-binding: t -*-

(require 'ert)

(defun wait-for (what condition)
  (with-timeout (60 (error "Waited in vain for %s" what))
    (while (not (funcall condition))
      (accept-process-output nil 0.05))))

(defun current-errors ()
  ;; Batch Emacs is never idle, so the timers that send changes and start Flymake do not run.
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (seq-filter (lambda (found) (eq (flymake-diagnostic-type found) 'eglot-error)) (flymake-diagnostics)))

(defun move-to (text)
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(find-file "main.adb")
(run-hooks 'post-command-hook)
(wait-for "the server" #'eglot-current-server)
(wait-for "an error" #'current-errors)
(should (equal (mapcar (lambda (found) (line-number-at-pos (flymake-diagnostic-beg found))) (current-errors)) '(11)))
(princ "Emacs: squiggle passed\n")

(move-to "* Kilo")
(let* ((hover (jsonrpc-request (eglot-current-server) :textDocument/hover (eglot--TextDocumentPositionParams)))
       (text (eglot--format-markup (plist-get hover :contents))))
  (should (string-search "64 * Kilo : Integer = 65_536" text)))
(princ "Emacs: hover passed\n")

(let ((found (car (current-errors)))
      (completing-read-function (lambda (_prompt choices &rest _) (car (all-completions "" choices))))
      (last-nonmenu-event ?\r))         ; as from the keyboard, so no pop-up menu
  (eglot-code-actions (flymake-diagnostic-beg found) (flymake-diagnostic-end found) "quickfix" t))
(wait-for "the error to go" (lambda () (not (current-errors))))
(princ "Emacs: quick fix passed\n")

(save-buffer)
(with-temp-buffer
  (insert-file-contents "main.adb")
  (move-to "if (Temperature < Target and not Door_Open) or Forced then"))
(princ "Emacs: save passed\n")
(eglot-shutdown (eglot-current-server))
