--  RM 4.6 and 4.7: type conversions and qualified expressions.
procedure Conversions is
   type Color is (Red, Green);
   type Light is (Red, Amber);
   type Shade is new Color;
   type Tint is new Color;
   type Root is tagged null record;
   type Left is new Root with null record;
   type Right is new Root with null record;
   type Face is interface;
   type Pair is record X : Integer; end record;
   type Twin is record X : Integer; end record;
   type Count is range 0 .. 9;
   type Ints is array (Integer range <>) of Integer;
   type Counted is array (Count range <>) of Integer;
   type Colored is array (Color range <>) of Integer;
   type Nats is array (Integer range <>) of Natural;
   type Open_Ints is array (Integer range <>) of aliased Integer;
   type Grid is array (Integer range <>, Integer range <>) of Integer;
   type Roots is array (1 .. 2) of Root;
   type More_Roots is array (1 .. 2) of Root;
   type Lock is limited null record;
   type Locks is array (1 .. 2) of Lock;
   type More_Locks is array (1 .. 2) of Lock;
   type Links is array (1 .. 2) of access Integer;
   type Int_Ref is access all Integer;
   type Int_View is access constant Integer;
   type Int_Pool is access Integer;
   type Sub_Pool is new Int_Pool;
   type Nat_Ref is access all Natural;
   type Root_Ref is access all Root'Class;
   type Left_Ref is access all Left;
   type Right_Ref is access all Right;
   type Action is access procedure (N : Integer);
   type Deed is access procedure (M : Integer);
   type Narrow is access procedure (N : Natural);
   procedure Change (V : in out Ints) is null;
   procedure Change_Open (V : in out Open_Ints) is null;
   procedure Change_Roots (V : in out More_Roots) is null;
   procedure Change_Root (R : in out Root) is null;
   procedure Change_View (V : in out Int_View) is null;
   procedure Change_Float (F : in out Float) is null;
   procedure Hold (L : More_Locks) is null;
   procedure Show (F : Face'Class) is null;
   function Get return Integer is (1);
   function Get return Float is (1.0);
   I : aliased Integer := 1;
   F : Float := 1.0;
   C : Color;
   S : Shade;
   R : Root;
   L : Left;
   Any : Root'Class := L;
   P : Pair;
   T : Twin;
   V : Ints (1 .. 2);
   CV : Counted (1 .. 2);
   KV : Colored (Color);
   NV : Nats (1 .. 2);
   OV : Open_Ints (1 .. 2);
   G : Grid (1 .. 2, 1 .. 2);
   RS : Roots;
   MR : More_Roots;
   LS : Locks;
   LK : Links;
   IR : Int_Ref;
   IV : Int_View;
   IP : Int_Pool;
   SP : Sub_Pool;
   NR : Nat_Ref;
   RR : Root_Ref;
   LR : Left_Ref;
   TR : Right_Ref;
   A : Action;
   D : Deed;
   N : Narrow;
begin
   --  (6 to 8)
   I := Integer (Get);  -- error: ambiguous-call
   C := Color (Red);  -- error: ambiguous-literal
   IR := Int_Ref (new Integer);  -- error: needs-expected-type
   IR := Int_Ref (I'Access);  -- error: needs-expected-type
   IR := Int_Ref (null);
   I := Integer (1, 2);  -- error: illegal-conversion
   I := Integer (Item => F);  -- error: illegal-conversion
   Change_Float (Float (I));
   Change_Float (Float (I + 1));  -- error: not-a-variable
   Change_View (Int_View (IR));  -- error: illegal-conversion
   --  (21 to 23.1)
   C := Color (Tint (S));
   R := Root (L);
   L := Left (Any);
   Any := Root'Class (L);
   Root (L) := R;
   Change_Root (Root (L));
   Show (Face'Class (Any));
   L := Left (R);  -- error: illegal-conversion
   Any := Root'Class (Right (L));  -- error: illegal-conversion
   Show (Face'Class (R));  -- error: illegal-conversion
   Integer (F) := 1;  -- error: not-a-variable
   --  (24 to 24.9)
   I := Integer (F) + Integer (Duration (I)) + Integer (1.5) + Integer'Base (V'Length);
   I := Integer (C);  -- error: illegal-conversion
   C := Color (I);  -- error: illegal-conversion
   C := Color (Amber);  -- error: illegal-conversion
   P := Pair (T);  -- error: illegal-conversion
   V := Ints (CV);
   OV := Open_Ints (V);
   MR := More_Roots (RS);
   Change (Ints (CV));
   V := Ints (I);  -- error: illegal-conversion
   V := Ints (G);  -- error: illegal-conversion
   V := Ints (KV);  -- error: illegal-conversion
   V := Ints (NV);  -- error: illegal-conversion
   Hold (More_Locks (LS));  -- error: illegal-conversion
   Change_Open (Open_Ints (V));  -- error: illegal-conversion
   Change_Roots (More_Roots (RS));  -- error: illegal-conversion
   --  (24.11 to 24.21)
   IR := Int_Ref (IP);
   IV := Int_View (IR);
   IP := Int_Pool (SP);
   RR := Root_Ref (LR);
   LR := Left_Ref (RR);
   A := Action (D);
   IR := Int_Ref (IV);  -- error: illegal-conversion
   IR := Int_Ref (NR);  -- error: illegal-conversion
   IR := Int_Ref (RR);  -- error: illegal-conversion
   IR := Int_Ref (A);  -- error: illegal-conversion
   IP := Int_Pool (IR);  -- error: illegal-conversion
   LR := Left_Ref (TR);  -- error: illegal-conversion
   A := Action (N);  -- error: illegal-conversion
   A := Action (IR);  -- error: illegal-conversion
   declare
      type Deep_Ref is access all Integer;
      type Deep_Action is access procedure (N : Integer);
      type Deep_Links is array (1 .. 2) of access Integer;
      DR : Deep_Ref := Deep_Ref (IR);
      DA : Deep_Action := Deep_Action (A);
      DL : Deep_Links := Deep_Links (LK);
   begin
      IR := Int_Ref (DR);  -- error: illegal-conversion
      A := Action (DA);  -- error: illegal-conversion
      LK := Links (DL);  -- error: illegal-conversion
   end;
   --  4.7
   I := Integer'(Get) + Natural'(V'Length) + Integer'Base'(1);
   Any := Root'Class'(Any);
   IR := Int_Ref'(null);
   I := Integer'(F);  -- error: type-mismatch
   I := Integer'(1.0);  -- error: type-mismatch
   I := I'(1);  -- error: wrong-kind-of-name
   R := Root'(L);  -- error: type-mismatch
   R := Root'(Any);  -- error: dynamically-tagged
   Any := Root'Class'(L);  -- error: type-mismatch
   Integer'(I) := 1;  -- error: not-a-variable
end Conversions;

procedure Class_Wide_Qualifications is
   type Shape is tagged null record;
   type Disc is new Shape with null record;
   type Link is access Shape'Class;
   function Made return Shape is (null record);
   function Made return Shape'Class is (Disc'(null record));
   function Twice (N : Integer) return Integer is (2 * N);
   type Cell is record
      Size : Integer := Twice (Cell);  -- error: type-mismatch
   end record;
   procedure Keep (Any : Shape'Class; Round : Disc'Class; Plain : Shape; L : out Link) is
   begin
      L := new Shape'Class'(Any);
      L := new Shape'Class'(Made);
      L := new Shape'Class'(Shape'Class (Plain));
      L := new Shape'Class'(raise Program_Error);
      L := new Shape'Class'(Plain);  -- error: type-mismatch 4.7(3)
      L := new Shape'Class'(Round);  -- error: type-mismatch 4.7(3)
   end Keep;
begin
   null;
end Class_Wide_Qualifications;
