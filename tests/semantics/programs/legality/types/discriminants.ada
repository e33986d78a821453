package Discriminants is
   type Text is access String;
   type Buffer (Size : Natural; Name : Text; Next : access Integer) is null record;
   type Real (Scale : Float) is null record;  -- error: illegal-discriminant 3.7(9)
   type Row (Size : Natural) is array (1 .. 2) of Integer;  -- error: illegal-discriminant 3.7(8)
   type Level (Size : Natural) is range 1 .. 2;  -- error: illegal-discriminant 3.7(8)
   type Vague (<>) is null record;  -- error: illegal-discriminant 3.2.1(3)
   type Half (A : Natural := 0; B : Natural) is null record;  -- error: illegal-discriminant 3.7(9.1)
   type Shape (Sides : Natural := 3) is tagged null record;  -- error: illegal-discriminant 3.7(9.1)
   type Lock (Turns : Natural := 1) is tagged limited null record;
   type Link (To : access Integer := null) is null record;  -- error: illegal-discriminant 3.7(10)
   type Tie (To : access Integer := null) is limited null record;
   type Echo (A : Natural := 0; B : Natural := A) is null record;  -- error: illegal-discriminant 3.8(12)

   type Pair (Low, High : Positive) is null record;
   type Square (Side : Positive) is new Pair (Side, Side);
   type Free (Side : Positive) is new Pair;  -- error: illegal-discriminant 3.7(13)
   type Idle (Side, Spare : Positive) is new Pair (Side, 1);  -- error: illegal-discriminant 3.7(14)
   type Wide (Side : Natural) is new Pair (Side, Side);  -- error: illegal-discriminant 3.7(15)
   type Sum (Side : Positive) is new Pair (Side, Side + 1);  -- error: illegal-discriminant 3.8(12)
   Order : Pair (High => 1, 2);  -- error: illegal-constraint 3.7.1(4)

   type Line (Size : Positive) is record
      Used  : Natural := Size - 1;
      Chars : String (1 .. Size);
      More  : String (1 .. Size + 1);  -- error: illegal-discriminant 3.8(12)
      Named : String (1 .. Line.Size);  -- warning: illegal-discriminant 3.8(12)
      Index : Integer range 1 .. Size;  -- error: illegal-discriminant 3.8(12)
      Free  : Natural := Used;  -- error: premature-use 3.8(10)
      Rest  : String (1 .. Used);  -- error: premature-use 3.8(10)
   end record;

   type Outer;
   type Inner (Owner : access Outer) is limited null record;
   type Outer is limited record
      Self  : Inner (Outer'Access);
      Far   : Inner (Discriminants.Outer'Access);  -- error: premature-use 3.8(13)
      Bytes : String (1 .. Outer'Size);  -- error: premature-use 3.8(13)
   end record;

   protected type Pool (Size : Positive) is
      entry Take (1 .. Size);
      entry Give (1 .. 2 * Size);  -- error: illegal-discriminant 3.8(12)
   end Pool;

   type Flexible (Size : Natural := 0) is null record;
   type Own is access Flexible;
   type Any is access all Flexible;
   subtype Small is Own (1);
   subtype Tiny is Any (1);  -- error: illegal-constraint 3.7.1(7)
   subtype Sure is not null Own;
   subtype Surer is not null Sure;  -- error: illegal-constraint 3.10(14.1)
end Discriminants;
