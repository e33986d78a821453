--  The examples in the annotations of RM 4.5.2.
package Pak1 is
   type Typ1 is tagged null record;
   type Typ2 is new Typ1 with null record;
   overriding function "=" (Left, Right : Typ2) return Boolean;
end Pak1;

with Pak1;
package Pak2 is
   type Typ3 is new Pak1.Typ1 with private;
private
   type Typ3 is new Pak1.Typ2 with null record;
end Pak2;

with Pak2; use Pak2;
procedure Equality_And_Predicates (A, B : Typ3) is
   Same : Boolean := A = B;  -- hover: A = B : Boolean
   type Root is tagged null record;
   type Ext is new Root with record Data : Integer; end record;
   function Is_Even (Param : Ext) return Boolean is (Param.Data mod 2 = 0);
   subtype Even_Ext is Ext with Dynamic_Predicate => Is_Even (Even_Ext);
   function F (X : Root'Class) return Boolean is (X in Even_Ext);
   Flag : Boolean := F (Root'(null record));
begin
   null;
end Equality_And_Predicates;
