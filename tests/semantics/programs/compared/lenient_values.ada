--  How far GNAT 12 and 14 go beyond the RM: a warning where both accept a line, an error where they reject it.
with Ada.Containers.Vectors, Ada.Containers.Ordered_Sets, Ada.Containers.Hashed_Sets;
procedure Lenient_Values is
   type Shelf is tagged null record;
   type SP is access constant Shelf'Class;
   type SV is access all Shelf'Class;
   type Walker (Over : access constant Shelf'Class) is limited null record;
   type Walk2 (Over : access Shelf'Class) is null record;
   type Walk3 (Over : access Shelf'Class) is tagged null record;
   type Comp is record C : access constant Shelf'Class; end record;
   package L is new Ada.Containers.Vectors (Positive, Integer);
   type IP is access all Integer;
   GC : access constant Integer;
   GV : access Integer;
   procedure Take (X : access Integer) is null;
   function CF return access constant Integer is (null);
   procedure V (W : Walker; W2 : Walk2; W3 : Walk3; C : Comp; Vec : aliased in out L.Vector; A : access Integer; AC : access constant Integer) is
      S : aliased Shelf;
      LW : Walker (S'Access);
      LW2 : Walk2 (S'Access);
      P : SP; Q : SV; I : IP;
      R : constant L.Constant_Reference_Type := Vec.Constant_Reference (1);
      type LP is access all Integer;
      LV : LP;
      X : aliased Integer;
      LA : access Integer;
   begin
      P := W.Over;  -- warning: illegal-conversion
      P := W2.Over;  -- warning: illegal-conversion
      P := W3.Over;  -- warning: illegal-conversion
      P := LW.Over;  -- warning: illegal-conversion
      P := LW2.Over;  -- warning: illegal-conversion
      P := SP (W.Over);  -- error: illegal-conversion
      P := SP (LW.Over);  -- error: illegal-conversion
      Q := W.Over;  -- error: illegal-conversion
      Q := C.C;  -- error: illegal-conversion
      Q := SV (C.C);  -- error: illegal-conversion
      I := Vec.Constant_Reference (1).Element;  -- warning: illegal-conversion
      I := R.Element;  -- warning: illegal-conversion
      I := CF;  -- error: illegal-conversion
      I := IP (CF);  -- error: illegal-conversion
      I := AC;  -- error: illegal-conversion
      GV := R.Element;  -- warning: illegal-conversion
      GV := AC;  -- error: illegal-conversion
      Take (AC);  -- error: illegal-conversion
      Take (R.Element);  -- warning: illegal-conversion
      GC := R.Element;  -- warning: illegal-conversion
      GV := LV;  -- error: illegal-conversion
      GV := X'Access;  -- error: illegal-access-attribute
      GV := LA;
      I := A;  -- error: illegal-conversion
      I := LA;  -- error: illegal-conversion
      I := W.Over.all'Unrestricted_Access;  -- error: type-mismatch
      P := W.Over.all'Access;  -- error: illegal-access-attribute
      P := LW.Over.all'Access;  -- error: illegal-access-attribute
   end V;
   function Next (S : in out Integer) return Integer is begin return S; end;
   Seed : Integer := 1;
   Ar : array (1 .. 3) of Integer;
   type R2 is record A, B : Integer; end record;
   RR : R2;
   procedure Two (A, B : Integer) is null;
   type Source (Remote : Boolean := False) is record
      case Remote is
         when True  => Port  : Integer;
         when False => Inode : Integer;
      end case;
   end record;
   Web : Source;
   type Row is array (1 .. 5) of Integer;
   Ro : Row;
   type Pet is tagged null record;
   type Cat is new Pet with null record;
   type Dog is new Pet with null record;
   PC : Pet'Class := Pet'(null record);
   PS : Pet; CS : Cat; DS : Dog;
   B : Boolean;
   type Ticket is range 0 .. 999;
   type M is mod 256;
   generic with function F (X : Ticket) return M; package G1 is end;
   generic with function F (X : Boolean) return Integer; package G2 is end;
   generic with function F (X : Integer) return Boolean; package G3 is end;
   package I1 is new G1 (M'Mod);  -- warning: no-matching-subprogram
   package I2 is new G2 (Boolean'Pos);  -- error: no-matching-subprogram
   package I3 is new G3 (Boolean'Val);  -- error: no-matching-subprogram
   function Ren (X : Ticket) return M renames M'Mod;  -- warning: no-matching-subprogram
   function Ren2 (X : Integer) return Boolean renames Boolean'Val;  -- error: no-matching-subprogram
   function Ren3 (X : Boolean) return Integer renames Boolean'Pos;  -- error: no-matching-subprogram
   Half : constant := 0.5;
   function "<" (L, R : R2) return Boolean is (True);
   package St is new Ada.Containers.Ordered_Sets (R2);
   Store : St.Set;
   Cur : St.Cursor;
   procedure Modi (X : in out Integer) is null;
   CV : constant L.Vector := L.Empty_Vector;
   procedure Rel (W : in out SV) is
      type Local is access all Shelf'Class;
      procedure Free (X : in out Local) is null;
      procedure Get (X : out Local) is null;
   begin
      Free (Local (W));  -- warning: illegal-conversion
      Get (Local (W));  -- warning: illegal-conversion
   end;
begin
   Seed := Next (Seed);  -- warning: order-dependence
   Seed := Next (Seed) + 1;  -- warning: order-dependence
   Seed := Next (Seed) + Seed;  -- error: order-dependence  -- warning: order-dependence
   Ar (Seed) := Next (Seed);  -- warning: order-dependence
   Ar (Next (Seed)) := Seed;  -- warning: order-dependence
   RR.A := Next (RR.A);  -- warning: order-dependence
   Two (Next (Seed), Seed);  -- warning: order-dependence
   RR := (Next (Seed), Seed);  -- error: order-dependence
   Web := (True, Port => 80, Inode => <>);  -- warning: illegal-aggregate
   Web := (Remote => True, Port | Inode => <>);  -- warning: illegal-aggregate
   Web := (True, Port => 80, Nope => <>);  -- error: no-such-component
   Ro := (Ro with delta Seed | 3 => 1);  -- warning: illegal-choice
   Ro := (Ro with delta 2 .. 1 | 3 => 1);  -- warning: illegal-choice
   RR := R2 ((RR with delta A => 2));  -- warning: needs-expected-type
   B := (RR with delta A => 2) = (RR with delta A => 3);
   B := (RR with delta A => 2) in R2;
   B := PC in Cat | Dog;  -- warning: membership-choice-type
   B := PS in Cat | Dog;  -- error: membership-choice-type
   B := PC in Cat'Class | Dog;  -- warning: membership-choice-type
   B := PC in CS | DS;  -- warning: membership-choice-type
   B := PC in Cat | DS;  -- warning: membership-choice-type
   B := CS in Cat | Dog;  -- error: membership-choice-type
   B := CS in Cat | Pet;  -- error: membership-choice-type
   B := Half'Image = "";  -- warning: illegal-attribute
   Store (Cur).A := 0;  -- warning: not-a-variable
   Modi (Store (Cur).A);  -- warning: not-a-variable
   Store (Cur) := RR;  -- error: not-a-variable
   CV (1) := 2;  -- error: not-a-variable
   Modi (CV (1));  -- error: not-a-variable
   for E of Store loop
      E.A := 1;  -- error: not-a-variable
   end loop;
end Lenient_Values;
