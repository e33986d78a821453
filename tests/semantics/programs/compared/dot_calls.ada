--  With GNAT's extensions, a component outranks the operation of an access type that has its name.
pragma Extensions_Allowed (On);
package Chains is
   type Link is record
      Value, Weight : Integer;
   end record;
   type Chain is access Link;
   function Value (Self : Chain) return Integer is (Self.Value);
   function Weight (Self : Chain) return Float is (Self.Weight);  -- error: type-mismatch
   function Double (Self : Chain) return Integer is (2 * Self.Value);
   function Fourfold (Self : Chain) return Integer is (2 * Self.Double);
end Chains;
