package Sizes is
   Width : constant Integer := 2;
   Alias : Integer renames Width;
   subtype Count is Integer;
   type Pointer is access Integer;
   procedure Same (A, B : Integer := Width + 16#1#; C : not null Pointer);
   procedure Name (A : Integer);
   procedure Mode (A : in out Integer);
   procedure Bounds (A : Natural);
   procedure Default (A : Integer := Width);
   procedure No_Default (A : Integer := 1);
   procedure Parentheses (A : Integer := (1));
   procedure Exclusion (A : not null Pointer);
   procedure Shared (A : aliased Integer);
   procedure Callback (A : access procedure (B : Integer));
   function Result return Natural;
   procedure Changed (A : Integer);
   procedure Forgotten;
   procedure Foreign with Import;
   procedure Empty is null;
   generic
   function Make return Boolean;
   type Action is access procedure (A : out Integer := 1);  -- error: illegal-declaration 6.1(19)
   procedure Itself (A : Integer; B : Integer := A) is null;  -- error: premature-use 6.1(21)
   procedure Twice (A : Integer; A : Float) is null;  -- error: duplicate-declaration 8.3(26)
   function "+" (A, B, C : Pointer) return Pointer is (A);  -- error: illegal-declaration 6.6(3)
   function "-" (A : Pointer := null) return Pointer is (A);  -- error: illegal-declaration 6.6(4)
   function "/=" (A, B : Pointer) return Boolean is (True);  -- error: illegal-declaration 6.6(5)
end Sizes;

package body Sizes is  -- error: missing-body 3.11.1(6)
   procedure Same (A : in Count := "+" (Sizes.Width, 1); B : Count := "+" (Width, 1); C : not null Pointer) is null;
   procedure Name (B : Integer) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Mode (A : out Integer) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Bounds (A : Positive) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Default (A : Integer := Alias) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure No_Default (A : Integer) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Parentheses (A : Integer := 1) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Exclusion (A : Pointer) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Shared (A : Integer) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Callback (A : access procedure (C : Integer)) is null;  -- error: subtypes-do-not-match 6.3.1(18)
   function Result return Integer is (1);  -- error: subtypes-do-not-match 6.3.1(18)
   procedure Changed (A : Float) is  -- error: missing-body 3.11.1(6)
   begin
      null;
   end Changed;
   procedure Foreign is null;  -- error: unexpected-body 3.11.1(7)
   procedure Empty is null;  -- error: duplicate-declaration 8.3(26)
   function Make return Float is  -- error: subtypes-do-not-match 6.3.1(18)
   begin
      return 1.0;
   end Make;
   procedure Local;  -- error: missing-body 3.11.1(6)
   task Idle;  -- error: missing-body 3.11.1(6)
   package body Unknown is  -- error: undeclared-name 7.2(4)
   end Unknown;
end Sizes;
