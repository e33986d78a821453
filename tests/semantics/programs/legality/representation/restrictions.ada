pragma Restrictions (No_Dependence => Ada.Calendar, No_Use_Of_Attribute => Unchecked_Access);
pragma Restrictions (No_Specification_Of_Aspect => Pack, No_Use_Of_Pragma => Inline);
pragma Restrictions (No_Obsolescent_Features, No_Implementation_Attributes);
pragma Restrictions (Max_Tasks => -1);  -- error: violated-restriction 13.12(6)
with Ada.Calendar.Formatting;  -- error: violated-restriction
with System;
package Restricted is
   type Row is array (1 .. 8) of Boolean with Pack;  -- error: violated-restriction
   Count : aliased Integer;
   for Count use at System.Null_Address;  -- error: violated-restriction
   Checked : access Integer := Count'Access;
   Loose : access Integer := Count'Unchecked_Access;  -- error: violated-restriction
   Text : String := Count'Img;  -- error: violated-restriction
   function Next return Integer is (1) with Inline;
   function Last return Integer is (1);
   pragma Inline (Last);  -- error: violated-restriction
end Restricted;
