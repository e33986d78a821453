package Deferred_Constants is
   type Text is access String;
   Fine, Lost : constant Integer;  -- error: missing-completion 7.4(2)
   Name    : constant String;
   Kind    : constant Integer;
   Count   : constant Natural;
   Shared  : aliased constant Integer;
   Title   : constant not null Text;
   Errno   : constant Integer with Import;
   Signal  : constant Integer;
   pragma Import (C, Signal);
   Twice   : constant Integer with Import;
private
   Fine    : constant Integer := 1;
   Name    : constant String (1 .. 3) := "Ada";
   Kind    : constant Float := 1.0;  -- error: illegal-completion 7.4(5)
   Count   : constant Positive := 1;  -- error: illegal-completion 7.4(6)
   Shared  : constant Integer := 1;  -- error: illegal-completion 7.4(7)
   Title   : constant Text := new String'("Ada");  -- error: illegal-completion 7.4(7.1)
   Twice   : constant Integer := 2;  -- error: illegal-completion 7.4(8)
   Hidden  : constant Integer;  -- error: missing-completion 7.4(3)
end Deferred_Constants;
