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
   type Action is access procedure (A : out Integer := 1);  --!
   procedure Itself (A : Integer; B : Integer := A) is null;  --!
   procedure Twice (A : Integer; A : Float) is null;  --!
   function "+" (A, B, C : Pointer) return Pointer is (A);  --!
   function "-" (A : Pointer := null) return Pointer is (A);  --!
   function "/=" (A, B : Pointer) return Boolean is (True);  --!
end Sizes;

package body Sizes is  --!
   procedure Same (A : in Count := "+" (Sizes.Width, 1); B : Count := "+" (Width, 1); C : not null Pointer) is null;
   procedure Name (B : Integer) is null;  --!
   procedure Mode (A : out Integer) is null;  --!
   procedure Bounds (A : Positive) is null;  --!
   procedure Default (A : Integer := Alias) is null;  --!
   procedure No_Default (A : Integer) is null;  --!
   procedure Parentheses (A : Integer := 1) is null;  --!
   procedure Exclusion (A : Pointer) is null;  --!
   procedure Shared (A : Integer) is null;  --!
   procedure Callback (A : access procedure (C : Integer)) is null;  --!
   function Result return Integer is (1);  --!
   procedure Changed (A : Float) is  --!
   begin
      null;
   end Changed;
   procedure Foreign is null;  --!
   procedure Empty is null;  --!
   function Make return Float is  --!
   begin
      return 1.0;
   end Make;
   procedure Local;  --!
   task Idle;  --!
   package body Unknown is  --!
   end Unknown;
end Sizes;
