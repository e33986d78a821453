--  RM 5.2, 5.2.1 and 5.4: assignments and case statements.
procedure Statements (Given : Integer; Result : out Integer) is
   package Trees is
      type Root is tagged null record;
      function Make return Root is (null record);
   end Trees;
   use Trees;
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber);
   subtype Warm is Color range Red .. Green;
   subtype Ends is Color with Static_Predicate => Ends /= Green;
   subtype Lively is Color with Dynamic_Predicate => Lively /= Green;
   subtype Moving is Integer range 1 .. Given;
   type Sized (N : Natural := 0) is record X : Integer; end record;
   type Lock is limited record X : Integer; end record;
   type Int_Ref is access Integer;
   type Float_Ref is access Float;
   function Ref return Int_Ref is (null);
   function Ref return Float_Ref is (null);
   function Value return Sized is (0, 0);
   function Pick return Warm is (Red);
   procedure Bump (N : in out Integer) is null;
   function Bumped (N : in out Integer) return Integer is (N);
   K : constant Sized := (0, 0);
   KP : constant Int_Ref := null;
   View : access constant Integer;
   Ten : constant := 10;
   Bad : Integer := @;  -- error: wrong-kind-of-name
   I : Integer := 0;
   S : Sized;
   L : Lock;
   R : Root;
   Any : Root'Class := R;
   C : Color := Blue;
   W : Warm := Red;
   E : Ends := Red;
   M : Moving := 1;
   Text : String (1 .. 2);
   generic
      type Item is (<>);
      Fixed : Integer;
      Shared : in out Warm;
   procedure Walk (X : Item);
   procedure Walk (X : Item) is
   begin
      Shared := Blue;
      Fixed := 1;  -- error: not-a-variable
      case X is when others => null; end case;
      case X is when Item => null; end case;  -- error: not-static
      case Shared is when Red | Green => null; end case;  -- error: missing-choice
   end Walk;
   protected Guard is
      function Read return Integer;
   private
      Count : Integer;
   end Guard;
   protected body Guard is
      function Read return Integer is
      begin
         Count := 1;  -- error: not-a-variable
         return Count;
      end Read;
   end Guard;
begin
   --  5.2
   Result := Given;
   Ref.all := 1;
   Ref.all := 1.0;
   KP.all := 1;
   L.X := 1;
   Any := Any;
   Any := Make;
   Given := 1;  -- error: not-a-variable
   Ten := 1;  -- error: not-a-variable
   K.X := 1;  -- error: not-a-variable
   S.N := 1;  -- error: not-a-variable
   Value.X := 1;  -- error: not-a-variable
   View.all := 1;  -- error: not-a-variable
   Blue := C;  -- error: not-a-variable
   Text'First := 1;  -- error: not-a-variable
   L := (X => 1);  -- error: limited-copy
   Any := R;  -- error: dynamically-tagged
   R := Any;  -- error: dynamically-tagged
   for J in 1 .. 2 loop J := 1; end loop;  -- error: not-a-variable
   for Each of Text loop Each := ' '; end loop;
   for Each of String'("ab") loop Each := ' '; end loop;  -- error: not-a-variable
   --  5.2.1
   I := @ + @;
   S := (@ with delta X => @.X + 1);
   Text := @ (2) & @ (@'First);
   W := (case @ is when Red => Green, when Green => Red);
   Ref.all := @ + 1;  -- error: ambiguous-expression
   I := Bumped (@);  -- error: not-a-variable
   Bump (@);  -- error: wrong-kind-of-name
   Text (@) := ' ';  -- error: wrong-kind-of-name
   --  5.4
   case W is when Red | Green => null; end case;
   case Pick is when Warm => null; end case;
   case Warm (C) is when Warm'Range => null; end case;
   case Warm'(C) is when Red => null; when Green => null; when Blue .. Red => null; end case;
   case E is when Red | Blue => null; end case;
   case C is when Ends => null; when Green => null; end case;
   case C is when Color range Red .. Blue => null; when others => null; end case;
   case (W) is when Color => null; end case;
   case M is when Integer'First .. 0 | Positive => null; end case;
   case I > 0 is when True => null; when False => null; end case;
   case Ten is when 1 => null; when others => null; end case;
   case Text (1) is when Character'First .. 'a' | 'b' .. Character'Last => null; end case;
   case Text is when others => null; end case;  -- error: type-mismatch
   case Red is when Amber => null; when others => null; end case;  -- error: ambiguous-literal
   case 'a' is when others => null; end case;  -- error: needs-expected-type
   case C is when 1 => null; when others => null; end case;  -- error: type-mismatch
   case C is when W => null; when others => null; end case;  -- error: not-static
   case C is when Lively => null; when others => null; end case;  -- error: not-static
   case I is when Moving => null; when others => null; end case;  -- error: not-static
   case C is when others => null; when Red => null; end case;  -- error: misplaced-construct
   case C is when Red | others => null; end case;  -- error: misplaced-construct
   case W is when Red => null; end case;  -- error: missing-choice
   case W is when Color => null; end case;  -- error: illegal-choice
   case E is when Green => null; when others => null; end case;  -- error: illegal-choice
   case (W) is when Warm => null; end case;  -- error: missing-choice
   case M is when Positive => null; end case;  -- error: missing-choice
   case Text'Length is when Integer'Range => null; end case;  -- error: missing-choice
   case Ten is when 10 => null; end case;  -- error: missing-choice
   case C is when Warm => null; when Ends => null; end case;  -- error: duplicate-choice
end Statements;
